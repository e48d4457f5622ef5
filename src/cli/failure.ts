/** The exit codes that a scheduled job can tell apart. */
export const EXIT = { failed: 1, blocked: 2, unreachable: 3 } as const;

/** A failure that the command line reports in plain words, with no stack. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly exitCode: number = EXIT.failed,
    /** The server's refusal, if it is one. */
    readonly refused?: { code: string; messages: string[] },
  ) {
    super(message);
  }
}

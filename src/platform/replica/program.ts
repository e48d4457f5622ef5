// The Litestream program, run so that it cannot outlive this process.
import { type ChildProcess, spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import type { Writable } from 'node:stream';

/** The shell becomes Litestream. What it leaves behind kills that if the pipe on 3 closes with nothing said. */
const TETHERED = '(read -r _ <&3 || kill -9 $$) >/dev/null 2>&1 & exec litestream "$@" 3<&-';
const NOT_FOUND = 127;

export class NotInstalled extends Error {
  constructor() {
    super('Litestream is not installed, or is not on the PATH. Install version 0.5.10.');
  }
}

/** A server's refusal may quote what it was sent. */
export function withoutCredentials(text: string): string {
  return Object.entries(process.env)
    .filter(([name]) => /^(AWS|LITESTREAM)_.*(KEY|TOKEN)/.test(name))
    .reduce((rest, [name, value]) => (value ? rest.replaceAll(value, `[${name}]`) : rest), text);
}

export interface Run {
  child: ChildProcess;
  /** Why it ended, unless it succeeded. */
  ended: Promise<Error | undefined>;
}

export function runLitestream(args: readonly string[], onLine?: (line: string) => void): Run {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('FUNDBOOK_')));
  // In a group of its own, so that Ctrl+C does not end it before the last sync.
  const child = spawn('/bin/sh', ['-c', TETHERED, 'litestream', ...args], {
    env,
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  let said = '';
  for (const input of [child.stdout, child.stderr]) {
    if (!input) continue;
    createInterface({ input }).on('line', (line) => {
      said = withoutCredentials(/ error="(.*)"$/.exec(line)?.[1] ?? line);
      onLine?.(withoutCredentials(line));
    });
  }
  const tether = child.stdio?.[3] as Writable | undefined;
  tether?.on('error', () => tether.destroy());
  child.once('exit', () => tether?.end('\n'));
  const ended = new Promise<Error | undefined>((resolve) => {
    child.on('error', resolve).once('close', (code, signal) => {
      if (code === NOT_FOUND) resolve(new NotInstalled());
      else resolve(code === 0 ? undefined : new Error(signal ? `ended by ${signal}` : said));
    });
  });
  return { child, ended };
}

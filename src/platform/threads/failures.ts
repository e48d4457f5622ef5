// An error loses its class between threads, and one from SQLite its message too, so it crosses as plain data.
import { type Fault, type FaultCode, Refusal } from '../../core/errors.js';

export type Failure =
  | { faults: readonly Fault[]; code: FaultCode }
  | { name: string; message: string; stack?: string; code?: string; cause?: Failure };

export function failureOf(error: unknown): Failure {
  if (error instanceof Refusal) return { faults: error.faults, code: error.code };
  if (!(error instanceof Error)) return { name: 'Error', message: String(error) };
  const { name, message, stack, code, cause } = error as Error & { code?: string };
  return { name, message, stack, code, cause: cause === undefined ? undefined : failureOf(cause) };
}

export function errorOf(failure: Failure): Error {
  if ('faults' in failure) return new Refusal(failure.faults, failure.code);
  const { message, cause, ...rest } = failure;
  return Object.assign(new Error(message, cause && { cause: errorOf(cause) }), rest);
}

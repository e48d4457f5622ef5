import { type Fault, Refusal, refuse } from '../core/errors.js';
import { LIMITS } from '../core/limits.js';

export const refuseFile = (message: string, path = ''): never => refuse('INVALID_FILE', path, message);

export function refuseTooManyRows(): never {
  return refuse(
    'TOO_LARGE',
    '',
    `The file has more than ${LIMITS.rowsInFile.toLocaleString('en-US')} rows. Split it into smaller files.`,
  );
}

const rowOf = ({ path }: Fault): number => Number(/^row (\d+)/.exec(path)?.[1] ?? 0);

/** Refuses a file for all its faults, in the order of their rows. */
export function refuseRows(faults: readonly Fault[]): never {
  throw new Refusal(
    faults.toSorted((left, right) => rowOf(left) - rowOf(right)),
    'INVALID_FILE',
  );
}

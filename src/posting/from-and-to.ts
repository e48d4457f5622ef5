import type { Work } from '../ledger/write/work.js';

export function validateDifferent(work: Work, from: string, to: string, path: string): void {
  if (from === to)
    work.faults.add('INVALID_REQUEST', path, {
      cause: `The money would go from ${from} to itself.`,
      remedy: 'Name where it goes.',
    });
}

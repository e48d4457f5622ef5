import { lastPeriod } from '../../core/dates.js';
import { Refusal } from '../../core/errors.js';
import type { Books } from '../../ledger/books.js';
import { rangeFault } from '../../ledger/periods/posting-dates.js';
import { Setting } from '../../ledger/settings.js';

export interface OfYear {
  fiscalYear: number;
}

export function requireYear(books: Books, fiscalYear: number): void {
  const outside = rangeFault(books, lastPeriod(fiscalYear), 'fiscalYear');
  if (outside) throw new Refusal([outside]);
}

/** A kind of set-up that each fiscal year has its own of. */
export const yearly =
  <Value>(kind: string) =>
  (fiscalYear: number): Setting<Value> =>
    new Setting<Value>(`${kind}-${fiscalYear}`);

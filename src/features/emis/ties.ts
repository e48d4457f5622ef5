// Whether cash records agree with the records beneath them, in our own books or in another program's file.
import { cashAccountOf } from '../../core/account-codes.js';
import { addTo, type Cents, displayAmount, ZERO } from '../../core/money.js';
import type { QcRecord, RecordKind } from './layouts.js';

/** Each of these fields has the same name in the cash record and in its detail. */
const TIES = [
  { field: 'received', detail: 'receipt' },
  { field: 'expended', detail: 'expenditure' },
  { field: 'encumbered', detail: 'expenditure' },
] as const;

export interface BrokenTie {
  cashAccount: string;
  field: string;
  detail: RecordKind;
  message: string;
}

export function brokenTies(records: readonly QcRecord[]): BrokenTie[] {
  return TIES.flatMap(({ field, detail }) => {
    const [own, beneath] = [new Map<string, Cents>(), new Map<string, Cents>()];
    for (const { kind, subject, values } of records) {
      if (kind === 'cash' || kind === detail)
        addTo(kind === 'cash' ? own : beneath, cashAccountOf(subject), values[field] as Cents);
    }
    return [...new Set([...own.keys(), ...beneath.keys()])].flatMap((cashAccount) => {
      const [stated, summed = ZERO] = [own.get(cashAccount), beneath.get(cashAccount)];
      if ((stated ?? ZERO) === summed) return [];
      const has = stated === undefined ? 'no cash record' : `${displayAmount(stated)} ${field}`;
      const message = `Cash account ${cashAccount} has ${has}, but its ${detail} records have ${displayAmount(summed)} ${field}.`;
      return [{ cashAccount, field, detail, message }];
    });
  });
}

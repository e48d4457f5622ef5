// A register's void rows. A void check was written, so it is posted, and then voided as the API would void it.
import type { CalendarDate } from '../../core/dates.js';
import type { Cents } from '../../core/money.js';
import type { Posted } from '../../ledger/documents/views.js';
import { checkDate } from '../../ledger/periods/posting-dates.js';
import { type Command, command } from '../../ledger/write/work.js';
import { postDisbursement } from '../payables/disbursements.js';
import { reversing } from '../reversals.js';
import { postReceipt } from '../treasury/receipts.js';

export type RegisterType = 'disbursement' | 'receipt';

function thenVoiding<Input extends { date: CalendarDate }>(
  type: RegisterType,
  posting: Command<Input, Posted>,
): Command<Input & { voidedOn: CalendarDate }, Posted> {
  return command(`${type}.post-voided`, (work, { voidedOn, ...rest }) => {
    const input = rest as object as Input;
    if (voidedOn !== input.date) checkDate(work, voidedOn, 'voidDate');
    const { id } = posting.run(work, input);
    return reversing(type).run(work, { id, date: voidedOn });
  });
}

export const postVoidedCheck = thenVoiding('disbursement', postDisbursement);
export const postVoidedReceipt = thenVoiding('receipt', postReceipt);

interface EarlierVoid {
  type: RegisterType;
  id: string;
  date: CalendarDate;
  /** These three are for the preview. */
  number?: string;
  party: string;
  amount: Cents;
}

/** For what is in the books already. */
export const voidEarlier = command('document.void-earlier', (work, { type, id, date }: EarlierVoid) =>
  reversing(type).run(work, { id, date }),
);

// A register's void rows. A void check was written, so it is posted, and then voided as the API would void it.

import type { Reversal } from '../../api/documents.js';
import { installed } from '../../api/features.js';
import { type Content, type StepMaker, stepOf } from '../../api/imports.js';
import { present } from '../../core/collections.js';
import type { CalendarDate } from '../../core/dates.js';
import type { Cents } from '../../core/money.js';
import type { Posted } from '../../ledger/documents/views.js';
import { validateDate } from '../../ledger/periods/posting-dates.js';
import { type Command, command } from '../../ledger/write/work.js';

export type RegisterType = 'disbursement' | 'receipt';

const undoing = (type: RegisterType): Command<Reversal, Posted> =>
  present(installed().documents.get(type)?.undoCommand, `The way to undo a ${type}`);

type Voided<Input> = Input & { voidedOn: CalendarDate };

export function thenVoiding<Input extends { date: CalendarDate }>(
  type: RegisterType,
  posting: Command<Input, Posted>,
  holds: (input: Input) => Content,
): StepMaker<Voided<Input>> {
  const voided = command(`${type}.post-voided`, (work, { voidedOn, ...rest }: Voided<Input>) => {
    const input = rest as object as Input;
    if (voidedOn !== input.date) validateDate(work, voidedOn, 'voidDate');
    const { id } = posting.run(work, input);
    return undoing(type).run(work, { id, date: voidedOn });
  });
  return stepOf(voided, (input) => [holds(input), { ...holds(input), of: 'void', date: input.voidedOn }]);
}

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
export const voidEarlierStep = stepOf(
  command('document.void-earlier', (work, { type, id, date }: EarlierVoid) => undoing(type).run(work, { id, date })),
  ({ date, number, party, amount }) => [{ of: 'void', date, number, name: party, amount }],
);

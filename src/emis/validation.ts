// What must be put right before a year's records can be filed. The codes are Fundbook's, not the state's.
import { lastPeriod } from '../core/dates.js';
import type { FaultCode } from '../core/errors.js';
import { type Cents, displayAmount } from '../core/money.js';
import type { Books } from '../ledger/books.js';
import { balchkFailures } from '../ledger/proofs/balchk.js';
import { fits, LAYOUTS, type QcRecord, RECORD_KINDS, type RecordKind } from './layouts.js';

export interface Finding {
  code: FaultCode;
  subject: string;
  message: string;
  /** The kinds of record that cannot be extracted while it stands. */
  blocks: readonly RecordKind[];
}

function* recordFindings({ kind, subject, values }: QcRecord, units: ReadonlySet<unknown>): Iterable<Finding> {
  const finding = (code: FaultCode, message: string): Finding => ({ code, subject, message, blocks: [kind] });
  for (const field of LAYOUTS[kind].body) {
    const amount = values[field.name] as Cents;
    if (field.type !== 'amount' || fits(field, amount)) continue;
    yield finding(
      'AMOUNT_TOO_WIDE',
      `${subject} has ${displayAmount(amount)} in ${field.name} (${field.element}), which holds less than a billion. Check the figure; if it is right, ask the state how to report it.`,
    );
  }
  if (kind === 'cash' && !values.fundClass) {
    yield finding(
      'MISSING_FUND_CLASS',
      `Cash account ${subject} has no fund class. Set its fundClass with PATCH /accounts/${subject}.`,
    );
  }
  if (values.opu !== undefined && !units.has(values.opu)) {
    yield finding(
      'MISSING_OPU',
      `${subject} is in operational unit ${values.opu}, which is not defined. Define it with PUT /operational-units/${values.opu}.`,
    );
  }
  const heading = ['function', 'object', 'receipt'].find((dimension) => /^\d0+$/.test(String(values[dimension])));
  if (heading) {
    yield finding(
      'INSUFFICIENT_DETAIL',
      `${subject} is coded to ${heading} ${values[heading]}, which is a heading. Move its amounts to an account with a more detailed ${heading}.`,
    );
  }
}

export function fatalFindings(books: Books, fiscalYear: number, records: readonly QcRecord[]): Finding[] {
  const units = new Set(records.filter((record) => record.kind === 'opu').map((record) => record.subject));
  const june = lastPeriod(fiscalYear);
  return [
    ...balchkFailures(books, june).map(
      (failure): Finding => ({
        code: 'NOT_BALANCED',
        subject: june,
        message: `${failure} Restore the stored books before filing.`,
        blocks: RECORD_KINDS,
      }),
    ),
    ...records.flatMap((record) => [...recordFindings(record, units)]),
  ];
}

// The employer's share of STRS or SERS, which the state deducts from its foundation payment.

import { and, between, eq, gte, lte } from 'drizzle-orm';
import { type Static, Type } from 'typebox';
import { payrollCosts, retirementShares } from '../../../db/schema/index.js';
import { cashAccountOf, fundOf, isSalaryAccount, staffOf, withObject } from '../../core/account-codes.js';
import { ACCOUNT_FILTER, AccountFilter } from '../../core/account-filter.js';
import { groupBy, sortedBy } from '../../core/collections.js';
import { fiscalYearOf } from '../../core/dates.js';
import { formatDocumentId } from '../../core/documents.js';
import { debit, type Line, summed } from '../../core/entries.js';
import { GL } from '../../core/gl-codes.js';
import { type Cents, displayAmount, parseAmount, percent, type Rate, subtract, totalOf } from '../../core/money.js';
import { splitOver } from '../../core/split.js';
import { DateText, Fields, Memo, ObjectCode, OneOf, Percent, PositiveAmount } from '../../core/wire.js';
import { reversalOf } from '../../ledger/documents.js';
import { checkDate } from '../../ledger/posting-dates.js';
import { command, type Work } from '../../ledger/work.js';
import { accrualShares } from './accrual-rule.js';
import { type Charge, type Charged, chargedView, postCharges } from './charges.js';

export const RetirementShare = Fields({
  date: DateText,
  system: OneOf(['STRS', 'SERS']),
  amount: PositiveAmount,
  from: DateText,
  to: DateText,
  rate: Type.Optional(Percent),
  object: Type.Optional(ObjectCode),
  exclude: ACCOUNT_FILTER.exclude,
  memo: Type.Optional(Memo),
});
export type RetirementShare = Static<typeof RetirementShare>;

const SYSTEMS = {
  STRS: { staff: 'certificated', object: '211' },
  SERS: { staff: 'classified', object: '221' },
} as const;
const GENERAL_FUND = '001';
const EMPLOYER_RATE = '14';

function charge(object: string, method: Charge['method']): (share: [Line, Cents]) => Charge {
  return ([{ account, amount: wages }, amount]) => ({
    salaryAccount: account,
    wages,
    method,
    account: withObject(account, object),
    amount,
  });
}

/** Each cash account outside the general fund pays the rate on its wages, rounded once. */
export function flatCharges(wages: readonly Line[], rate: Rate, object: string): Charge[] {
  const outside = wages.filter((line) => fundOf(line.account) !== GENERAL_FUND);
  const byCashAccount = [...groupBy(outside, (line) => cashAccountOf(line.account)).values()];
  return byCashAccount.flatMap((lines) => accrualShares(lines, rate)).map(charge(object, 'rate'));
}

/** The system's wages that payroll posted in the range. Any that an earlier share covered are a fault. */
function wagesToCharge(work: Work, { date: chargedOn, system, from, to, exclude }: RetirementShare): Line[] {
  const recoding = work.recoding(fiscalYearOf(chargedOn));
  const filter = new AccountFilter({ exclude });
  const costs = work.db
    .select()
    .from(payrollCosts)
    .where(between(payrollCosts.date, from, to))
    .all()
    .map((cost) => ({ ...cost, account: recoding.shown(cost.account) }))
    .filter(
      ({ account, gross }) =>
        gross !== 0 &&
        isSalaryAccount(account) &&
        staffOf(account) === SYSTEMS[system].staff &&
        filter.selects(account),
    );
  const asWages = (rows: typeof costs): Line[] => rows.map(({ account, gross }) => debit(account, gross));

  const overlapping = and(
    eq(retirementShares.system, system),
    lte(retirementShares.from, to),
    gte(retirementShares.to, from),
  );
  for (const earlier of work.db.select().from(retirementShares).where(overlapping).all()) {
    const charged = costs.filter(
      ({ date, documentId }) => date >= earlier.from && date <= earlier.to && documentId < earlier.documentId,
    );
    if (charged.length === 0 || reversalOf(work.db, earlier.documentId)) continue;
    const by = `${formatDocumentId(earlier.documentId)}, for ${earlier.from} to ${earlier.to}`;
    work.faults.add(
      'ALREADY_CHARGED',
      'from',
      `${displayAmount(totalOf(asWages(charged)))} of these wages were charged ${system} by ${by}. Leave those dates out.`,
    );
  }
  return sortedBy(summed(asWages(costs)), (line) => line.account);
}

export const postRetirementShare = command('retirement-share.post', (work, input: RetirementShare): Charged => {
  const { date, system, from, to, memo, rate = EMPLOYER_RATE, object = SYSTEMS[system].object } = input;
  checkDate(work, date, 'date');
  if (from > to)
    work.faults.stopAt(
      'INVALID_REQUEST',
      'to',
      `The pay dates would end on ${to}, before they start on ${from}. Correct one of them.`,
    );
  const wages = wagesToCharge(work, input);
  const flat = flatCharges(wages, percent(rate), object);
  const rest = subtract(parseAmount(input.amount), totalOf(flat));
  const general = wages.filter((line) => fundOf(line.account) === GENERAL_FUND && line.amount > 0);

  if (rest < 0) {
    const figures = `At ${rate}%, the funds outside ${GENERAL_FUND} owe ${displayAmount(totalOf(flat))}, which is more than ${input.amount}`;
    work.faults.add('CHARGES_EXCEED_AMOUNT', 'amount', `${figures}. Check the amount, or cover fewer pay dates.`);
  } else if (rest > 0 && general.length === 0) {
    const cause = `Fund ${GENERAL_FUND} has no ${system} wages paid from ${from} to ${to} to split the remaining ${displayAmount(rest)} over`;
    work.faults.add('NOTHING_TO_CHARGE', 'from', `${cause}. Check the dates, or post the payroll first.`);
  }
  work.faults.stop();

  const charges = [...splitOver(rest, general, (line) => line.amount).map(charge(object, 'share')), ...flat];
  const draft = { type: 'retirement-share', date, party: system, memo, body: input } as const;
  const document = postCharges(work, draft, GL.bank, charges, `${system}, employer share`);
  work.db.insert(retirementShares).values({ documentId: document.id, system, from, to }).run();
  return chargedView(document, charges);
});

// Voiding payments, from their stored distributions, and reissuing a lost check.

import { type Static, Type } from 'typebox';
import { fiscalYearOf, periodOf, quarterOf } from '../../../core/dates.js';
import { reversed } from '../../../core/entries.js';
import { DateText, Fields, Identifier, Memo } from '../../../core/wire.js';
import { type Posted, PostedWith, postedView } from '../../../ledger/documents/views.js';
import { validateDate } from '../../../ledger/periods/posting-dates.js';
import { post } from '../../../ledger/write/journal.js';
import { command, type Work } from '../../../ledger/write/work.js';
import { recordCheck, voidCheck } from '../../checks.js';
import { deriveRefundAccounts } from '../../refund-accounts.js';
import { isLaterYear } from '../../reversal-rule.js';
import { accrualCorrection, accrualEntries, accruedOf } from '../accruals/accrual-rule.js';
import { accrualTakenBack } from '../accruals/taken-back.js';
import { codesOn, underCodesOfItsYear, withMovedFunds } from '../changed-accounts.js';
import { combined, wagesOf } from '../distribution.js';
import { commitmentEntries } from '../encumbrances/commitment-rule.js';
import { recordCommitments, restorations } from '../encumbrances/encumbrances.js';
import { linkDocument, recordCosts, recordItems } from '../records.js';
import {
  livePayments,
  nameOf,
  type PaymentState,
  paymentState,
  recordEvent,
  validateLive,
  validateNotBefore,
} from '../runs/payments.js';
import { payrollPosting, undone } from '../runs/payroll-rule.js';
import { type Run, requirePayment, requireRun } from '../runs/run-store.js';
import { Transfers, transferViews } from '../runs/run-views.js';
import { validateCycle } from '../setup/cycles.js';
import { storedTerms, termsOn } from '../setup/setup.js';

export const VoidRequest = Fields({
  date: DateText,
  periodEnd: DateText,
  memo: Type.Optional(Memo),
  undoAccrual: Type.Optional(
    Type.Boolean({
      description: 'Also take what was accrued to the month before out of that month, for wages that were never earned',
    }),
  ),
});
type VoidRequest = Static<typeof VoidRequest>;

export const Voided = PostedWith({ payments: Type.Array(Type.String()), transfers: Transfers });
type Voided = Static<typeof Voided>;

export const Reissue = Fields({ date: DateText, checkNumber: Identifier, memo: Type.Optional(Memo) });

function voidPayments(
  work: Work,
  run: Run,
  payments: readonly PaymentState[],
  { date, periodEnd, memo, undoAccrual }: VoidRequest,
): Voided {
  const cycle = { payGroup: run.payGroup, periodEnd };
  validateDate(work, date, 'date');
  validateCycle(work, cycle);
  // A date before the run is before all its payments, which one fault says well enough.
  for (const payment of date < run.checkDate ? payments.slice(0, 1) : payments)
    validateNotBefore(work, run, payment, date);
  for (const payment of payments) voidCheck(work, { documentId: run.id, paymentId: payment.id }, date);
  work.faults.stop();

  // The accounts are those of the run. How the money moves back is for today's set-up to say.
  const terms = storedTerms(work.db, run.setupId).recoded(work.recoding(fiscalYearOf(date)));
  const today = termsOn(work, date);
  const priorYear = isLaterYear(date, run.checkDate);
  const posted = combined(payments.map((payment) => payment.posted));
  const standing = combined(payments.map((payment) => payment.current));
  const current = { ...standing, costs: withMovedFunds(standing.costs, codesOn(work, date)) };
  const reversal = undone(current, priorYear);
  const { entries, opens, shares } = payrollPosting(date, reversal, terms, (account) =>
    today.fundingOf(account, 'demand'),
  );
  const restored = priorYear ? [] : restorations(work, run.id, date, wagesOf(posted.costs));
  const monthBefore = run.accrualPeriod !== null && run.accrualPeriod < periodOf(run.checkDate) && run.accrualPeriod;
  const isTakenBack = accrualTakenBack(work.db);
  const stillAccrued = payments.flatMap((payment) => (isTakenBack(payment) ? [] : payment.posted.costs));
  const accruals =
    undoAccrual && monthBefore
      ? accrualEntries(monthBefore, run.checkDate, reversed(accruedOf(stillAccrued))).map((entry) =>
          underCodesOfItsYear(work, entry),
        )
      : accrualCorrection(run, reversed(accruedOf(current.costs)), date);
  deriveRefundAccounts(work, reversal.costs);
  if (quarterOf(date) > quarterOf(run.checkDate)) {
    work.warn('PRIOR_QUARTER', {
      cause: `Run "${run.reference}" was paid in ${quarterOf(run.checkDate)}, so that quarter's tax filings may need amending.`,
      figures: { run: run.reference, documentDate: run.checkDate },
    });
  }

  const ids = payments.map((payment) => payment.id);
  const document = post(work, {
    type: 'payroll-void',
    date,
    number: run.reference,
    party: `Payroll ${run.payGroup}`,
    memo,
    body: { run: run.reference, ...cycle, memo, undoAccrual, payments: ids },
    entries: [...entries, ...accruals, ...commitmentEntries(restored)],
    opens: opens.map((transfer) => ({ ...transfer, ...cycle, runId: run.id })),
  });
  linkDocument(work.db, document, { ...cycle, runId: run.id });
  recordCosts(work.db, document, run.checkDate, reversal.costs);
  recordItems(work.db, document, terms, reversal.items);
  recordCommitments(work.db, document.id, restored, run.id);
  for (const paymentId of ids)
    recordEvent(work.db, { documentId: document.id, runId: run.id, paymentId, kind: 'void', date });
  return { ...postedView(document), payments: ids, transfers: transferViews(shares) };
}

type OfPayment = { reference: string; id: string };

function livePayment(work: Work, { reference, id }: OfPayment): { run: Run; payment: PaymentState } {
  const run = requireRun(work.db, reference);
  const payment = paymentState(work.db, requirePayment(work.db, run, id));
  validateLive(work, run, payment, 'id');
  work.faults.stop();
  return { run, payment };
}

export const voidPayment = command('payroll-payment.void', (work, input: OfPayment & VoidRequest): Voided => {
  const { run, payment } = livePayment(work, input);
  return voidPayments(work, run, [payment], input);
});

export const voidRun = command('payroll-run.void', (work, input: { reference: string } & VoidRequest): Voided => {
  const run = requireRun(work.db, input.reference);
  const payments = livePayments(work.db, run);
  if (payments.length === 0) {
    work.faults.stopAt('ALREADY_VOIDED', 'reference', {
      cause: `Every payment of run "${run.reference}" is voided already.`,
      remedy: 'Nothing more is needed.',
    });
  }
  return voidPayments(work, run, payments, input);
});

export const reissueCheck = command(
  'payroll-payment.reissue',
  (work, input: OfPayment & Static<typeof Reissue>): Posted => {
    const { date, checkNumber, memo } = input;
    const { run, payment } = livePayment(work, input);
    validateDate(work, date, 'date');
    validateNotBefore(work, run, payment, date);
    if (checkNumber === payment.checkNumber) {
      work.faults.add('INVALID_REQUEST', 'checkNumber', {
        cause: `${nameOf(run, payment)} is on check ${checkNumber} already.`,
        remedy: 'Give the number of the new check.',
      });
    }
    const paid = { documentId: run.id, paymentId: payment.id };
    voidCheck(work, paid, date);

    const body = { run: run.reference, payment: payment.id, checkNumber, replaces: payment.checkNumber, memo };
    const document = post(work, { type: 'payroll-reissue', date, number: checkNumber, memo, body, entries: [] });
    recordEvent(work.db, {
      documentId: document.id,
      runId: run.id,
      paymentId: payment.id,
      kind: 'reissue',
      date,
      checkNumber,
    });
    const bank = storedTerms(work.db, run.setupId).setup.netPayBank;
    recordCheck(work, { ...paid, bank, number: checkNumber, date, amount: payment.current.net });
    return postedView(document);
  },
);

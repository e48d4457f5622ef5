// Posting a finished payroll.
import { repeats } from '../../core/collections.js';
import { debit, type Entry } from '../../core/entries.js';
import { sum, totalOf } from '../../core/money.js';
import { checkOpen } from '../../ledger/account-checks.js';
import { recordCheck } from '../../ledger/checks.js';
import { post } from '../../ledger/journal.js';
import { checkDate, periodRange, rangeFault, stateOf } from '../../ledger/posting-dates.js';
import { postedView } from '../../ledger/views.js';
import { command, type Work } from '../../ledger/work.js';
import { type AccrualPlan, accrualEntries, accrualShares, planAccrual } from './accrual-rule.js';
import { checkCostAccounts, createBenefitAccounts } from './cost-accounts.js';
import { type Cost, type Distribution, distribute, employerCostsOf, wagesOf } from './distribution.js';
import { payrollPosting } from './payroll-rule.js';
import type { Payment, RunRequest } from './run-request.js';
import { encodeDistribution, paymentsDigest, storeRun } from './run-store.js';
import { type PostedRun, runSummary, transferViews } from './run-views.js';
import { requireTerms } from './setup.js';
import type { Terms } from './terms.js';

type Distributed = { payment: Payment; distribution: Distribution };

function distributePayments(work: Work, { payments, checkDate: date }: RunRequest, terms: Terms): Distributed[] {
  for (const [id, index] of repeats(payments, (payment) => payment.id)) {
    work.faults.add(
      'INVALID_REQUEST',
      `payments[${index}].id`,
      `Payment ${id} is in this run twice. Give each payment its own id.`,
    );
  }
  return payments.map((payment, index) => {
    const distribution = distribute(payment, terms, {
      faults: work.faults,
      whose: `Payment ${payment.id}`,
      path: `payments[${index}]`,
    });
    checkCostAccounts(work, distribution.costs, date);
    return { payment, distribution };
  });
}

export function combined(distributions: readonly Distribution[]): Distribution {
  return {
    costs: distributions.flatMap((each) => each.costs),
    items: distributions.flatMap((each) => each.items),
    net: sum(distributions.map((each) => each.net)),
  };
}

/** The clearing account, and each cash account that retains an item of this run, must be open. */
function checkHolders(work: Work, terms: Terms, { items }: Distribution, date: string): void {
  const retaining = [...new Set(items.map(({ item }) => item))].flatMap((item) => terms.findItem(item)?.retainIn ?? []);
  for (const holder of new Set([terms.setup.clearingAccount, ...retaining])) checkOpen(work, holder, date, '');
}

/** The run's accrual, unless its month can take none. Payroll has been paid, so that does not stop the run. */
function possibleAccrual(work: Work, run: RunRequest): AccrualPlan | undefined {
  const plan = planAccrual(run, work.faults);
  if (!plan) return undefined;
  const tooEarly = plan.period < periodRange(work).first;
  if (tooEarly || stateOf(work.district, plan.period) === 'locked') {
    const why = tooEarly ? 'is before the first fiscal year' : 'is locked';
    work.warn(
      'ACCRUAL_SKIPPED',
      `${plan.period} ${why}, so the run is posted without its accrual and stays whole in its own month.`,
    );
    return undefined;
  }
  const fault = rangeFault(work, plan.period, 'accrual');
  if (fault) work.faults.add(fault.code, fault.path, fault.message);
  return plan;
}

/** Marks each cost with its share, and gives the accrual's entries. */
function accrue(run: RunRequest, plan: AccrualPlan, costs: readonly Cost[]): Entry[] {
  const shares = accrualShares(run.accrual?.includeEmployer ? costs : wagesOf(costs), plan.rate);
  for (const [cost, share] of shares) cost.accrued = share;
  return accrualEntries(
    plan.period,
    run.checkDate,
    shares.map(([cost, share]) => debit(cost.account, share)),
  );
}

function postRun(work: Work, input: RunRequest): PostedRun {
  const { payments: _payments, ...header } = input;
  const { reference, type, payGroup, periodEnd, checkDate: date } = input;
  checkDate(work, date, 'checkDate');
  const terms = requireTerms(work);
  const plan = possibleAccrual(work, input);
  const distributed = distributePayments(work, input, terms);
  const whole = combined(distributed.map(({ distribution }) => distribution));
  checkHolders(work, terms, whole, date);
  work.faults.stop();

  createBenefitAccounts(work, terms, whole.costs);
  const { entries, opens, shares } = payrollPosting(date, whole, terms, (account) => terms.fundingOf(account, type));
  const accruals = plan ? accrue(input, plan, whole.costs) : [];
  const payments = distributed.map(({ payment: { id, employeeId, checkNumber = null }, distribution }, index) => ({
    id,
    position: index + 1,
    employeeId,
    checkNumber,
    distribution: encodeDistribution(distribution),
  }));

  const document = post(work, {
    type: 'payroll-run',
    date,
    number: reference,
    party: `Payroll ${payGroup}`,
    body: header,
    digest: paymentsDigest(payments),
    entries: [...entries, ...accruals],
    opens: opens.map((transfer) => ({ ...transfer, payGroup, periodEnd })),
  });
  const run = {
    id: document.id,
    reference,
    type,
    payGroup,
    periodEnd,
    checkDate: date,
    setupId: terms.id,
    accrualPeriod: plan && accruals.some((entry) => entry.lines.length > 0) ? plan.period : null,
    paymentCount: payments.length,
    gross: totalOf(wagesOf(whole.costs)),
    employer: totalOf(employerCostsOf(whole.costs)),
    net: whole.net,
    transfers: JSON.stringify(transferViews(shares)),
  };
  storeRun(work.db, run, payments);
  for (const { payment, distribution } of distributed) {
    if (payment.checkNumber === undefined) continue;
    const check = { bank: terms.setup.netPayBank, number: payment.checkNumber, date, amount: distribution.net };
    recordCheck(work, { ...check, documentId: document.id, paymentId: payment.id });
  }
  return { ...postedView(document), ...runSummary(run) };
}

export const postPayrollRun = command('payroll-run.post', postRun, { reference: (run) => run.reference });

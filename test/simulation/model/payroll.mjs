// Runs, and what corrects or settles them.
import {
  byAccount,
  cashOf,
  gl,
  lastDayOf,
  max,
  monthOf,
  negated,
  nextMonth,
  percentOf,
  previousMonth,
  share,
  split,
  spread,
  staffOf,
  total,
  withObject,
  yearOf,
} from './arithmetic.mjs';
import { FIRST_DAY } from './books.mjs';
import { release, restore } from './commitments.mjs';
import { balanceFunds, undoneOn } from './treasury.mjs';

export const itemOf = (setup, code) => setup.items.find((item) => item.code === code);
export const heldIn = (setup, code) =>
  gl(itemOf(setup, code).retainIn ?? setup.clearingAccount, itemOf(setup, code).liability);
export const clearingBank = (setup) => gl(setup.clearingAccount, '200.01');
const fundingOf = (setup, cash, type) => setup.overrides[cash]?.[type] ?? setup.funding[type];
const benefitOf = ({ employerObjects, appliesTo }, account) =>
  withObject(account, employerObjects[appliesTo ?? staffOf(account)]);
const benefits = (setup, { employer }) =>
  employer.map(({ item, account, amount }) => ({ account: benefitOf(itemOf(setup, item), account), amount }));
const costOf = (setup, payments, withEmployer = true) =>
  payments.flatMap((each) =>
    [...each.wages, ...(withEmployer ? benefits(setup, each) : [])].map((line) => ({ ...line, payment: each })),
  );

export function setUp(p, books, setup) {
  p.onAccept(() => Object.assign(books, { setup }));
}

export function payNet(p, setup, date, debited, amount) {
  const bank = gl(setup.clearingAccount, setup.netPayBank);
  p.move('cash', date, debited, bank, amount);
  if (setup.netPayTransfer) p.move('cash', date, bank, clearingBank(setup), amount);
}

export function owe(p, books, transfer) {
  p.move('cash', transfer.date, gl(books.setup.clearingAccount, '391'), gl(transfer.account, '630'), transfer.amount);
  const open = { kind: 'payroll', ...transfer };
  p.onAccept(() => books.openTransfers.push(open));
  return open;
}

function settle(p, books, date, chosen) {
  const open = books.openTransfers.filter(
    (each) => each.kind === 'payroll' && !each.settled && each.date <= date && chosen(each),
  );
  for (const each of open) {
    p.move('cash', date, gl(each.account, '630'), gl(each.account, '200'), each.amount);
    p.move('cash', date, clearingBank(books.setup), gl(books.setup.clearingAccount, '391'), each.amount);
    p.onAccept(() => Object.assign(each, { settled: date }));
  }
  return open;
}

/** Posts payments, or with a sign of -1 their void. Each fund then moves whatever brings it back into balance. */
function postPayments(p, books, run, payments, { date, sign, type, cycle }) {
  const { setup } = run;
  const lines = [
    ...costOf(setup, payments).map(({ account, amount }) => ({
      account: undoneOn(account, run.date, date),
      amount: sign * amount,
    })),
    ...payments
      .flatMap((each) => each.items)
      .map(({ item, amount }) => ({ account: heldIn(setup, item), amount: -sign * amount })),
  ];
  p.lines.push(...lines.map((line) => ({ book: 'cash', date, ...line })));
  const net = sign * total(payments.map((each) => ({ amount: each.net })));
  const owed = gl(setup.clearingAccount, '010');
  p.lines.push({ book: 'cash', date, account: owed, amount: -net });
  payNet(p, setup, date, owed, net);
  const transfers = [];
  for (const { account, amount } of byAccount(lines, cashOf)) {
    if (account === setup.clearingAccount) continue;
    if (fundingOf(books.setup, account, type) === 'cash')
      p.move('cash', date, clearingBank(setup), gl(account, '200'), amount);
    else transfers.push(owe(p, books, { account, amount, date, cycle, run: run.reference }));
  }
  return transfers;
}

export function recordWages(p, books, run, date, lines) {
  const sequence = books.documents.length;
  p.onAccept(() =>
    books.wages.push(
      ...byAccount(lines).map(({ account, amount }) => ({
        account,
        amount,
        date,
        payDate: run.date,
        sequence,
        chargedBy: [],
      })),
    ),
  );
}

/** An item's cost follows the wages that it applies to, or all of them if the payment has none of those. */
function employerCost(setup, { item, amount }, wages) {
  const positive = byAccount(wages).filter((line) => line.amount > 0n);
  const own = positive.filter(({ account }) => staffOf(account) === itemOf(setup, item).appliesTo);
  return spread(amount, own.length > 0 ? own : positive).map((line) => ({ ...line, item }));
}

function distribute(p, setup, { id, earnings, deductions, employer, net }) {
  const lines = earnings.flatMap(({ account, amount, split: parts }) => {
    if (!parts) return [{ account, amount }];
    const weights = parts.map((part) => BigInt(part.percent ?? part.hours));
    p.refuseIf(parts[0].percent && weights[0] + weights[1] !== 100n, 'INVALID_SPLIT');
    return split(amount, weights).map((each, index) => ({ account: parts[index].account, amount: each }));
  });
  p.validateAccounts(lines);
  p.refuseIf(total(earnings) - total(deductions) !== net, 'NET_MISMATCH');
  return {
    id,
    net,
    wages: lines,
    employer: employer.flatMap((line) => employerCost(setup, line, lines)),
    items: [...deductions, ...employer],
    accrued: [],
    history: [],
  };
}

export const isEstimated = (books, payGroup, month) =>
  books.documents.some(
    (each) =>
      each.type === 'payroll-estimate' && !each.undone && each.payGroup === payGroup && monthOf(each.date) === month,
  );

function accrue(p, books, run, { period, percent, includeEmployer }) {
  const before = period === previousMonth(monthOf(run.date));
  if (p.refuseIf(!before && period !== nextMonth(monthOf(run.date)), 'NOT_ADJACENT')) return;
  if (period <= books.lockedThrough || period < monthOf(FIRST_DAY)) return;
  p.refuseIf(before && isEstimated(books, run.payGroup, period), 'ACCRUAL_OVERLAP');
  if (before) run.accruedTo = period;
  const inOtherMonth = before ? lastDayOf(period) : `${period}-01`;
  for (const { payment, account, amount } of percentOf(costOf(run.setup, run.payments, includeEmployer), percent)) {
    payment.accrued.push({ account, date: inOtherMonth, amount }, { account, date: run.date, amount: -amount });
  }
  for (const line of run.payments.flatMap((each) => each.accrued)) p.against('601', 'accrual', line.date, [line]);
}

export function payrollRun(p, books, { reference, type, payGroup, periodEnd, checkDate: date, accrual, payments }) {
  const { setup } = books;
  const cycle = `${payGroup} ${periodEnd}`;
  p.refuseIf(
    books.runs.some((run) => run.reference === reference),
    'DUPLICATE_REFERENCE',
  );
  p.validateDate(date);
  p.refuseIf(books.closedCycles.has(cycle), 'CYCLE_CLOSED');
  const run = {
    reference,
    payGroup,
    date,
    setup,
    payments: payments.map((each) => distribute(p, setup, each)),
  };
  postPayments(p, books, run, run.payments, { date, sign: 1n, type, cycle });
  if (type === 'regular') {
    settle(
      p,
      books,
      date,
      (each) => fundingOf(setup, each.account, 'regular') === 'cash' && (each.cycle ?? cycle) === cycle,
    );
    p.onAccept(() => books.closedCycles.add(cycle));
  }
  if (accrual) accrue(p, books, run, accrual);
  const wages = run.payments.flatMap((each) => each.wages);
  run.releases = release(p, books, date, wages);
  recordWages(p, books, run, date, wages);
  p.onAccept(() => books.runs.push(run));
  p.stores('payroll-run', date);
}

export function payrollSettlement(p, books, { date, accounts, runs }) {
  p.validateDate(date);
  const settled = settle(
    p,
    books,
    date,
    (each) => (accounts?.includes(each.account) ?? true) && (runs?.includes(each.run) ?? true),
  );
  p.refuseIf(settled.length === 0, 'NOTHING_TO_SETTLE');
  p.stores('payroll-settlement', date, { settled });
}

/** What was reversed on its own date never happened. */
export const latestOf = (run, { history }) =>
  history
    .filter((each) => each.undone !== each.date)
    .reduce((last, each) => max(last, each.undone ?? each.date), run.date);

function correct(p, run, payment, date) {
  p.validateDate(date);
  p.refuseIf(payment.voided, 'ALREADY_VOIDED');
  p.refuseIf(date < latestOf(run, payment), 'DATE_OUT_OF_RANGE');
  p.onAccept(() => payment.history.push(p.document));
}

export function payrollVoid(p, books, { date, periodEnd, undoAccrual }, { run, payment }) {
  const payments = payment ? [payment] : run.payments.filter((each) => !each.voided);
  const cycle = `${run.payGroup} ${periodEnd}`;
  p.validateDate(date);
  p.refuseIf(payments.length === 0, 'ALREADY_VOIDED');
  p.refuseIf(books.closedCycles.has(cycle), 'CYCLE_CLOSED');
  for (const each of payments) {
    correct(p, run, each, date);
    for (const line of each.takenBack ? [] : negated(each.accrued)) {
      const on = undoAccrual && run.accruedTo ? line.date : max(line.date, date);
      if (line.amount !== 0n) p.validateDate(on, 'accrual');
      p.against('601', 'accrual', on, [line]);
    }
    p.onAccept(() =>
      Object.assign(each, { voided: true, takenBack: each.takenBack || (undoAccrual && run.accruedTo && p.document) }),
    );
  }
  const transfers = postPayments(p, books, run, payments, { date, sign: -1n, type: 'demand', cycle });
  if (yearOf(date) === yearOf(run.date))
    restore(
      p,
      books,
      run,
      date,
      payments.flatMap((each) => each.paid ?? each.wages),
    );
  // An earlier fiscal year's wages stand, for the retirement share too.
  const wages = yearOf(date) === yearOf(run.date) ? negated(payments.flatMap((each) => each.wages)) : [];
  recordWages(p, books, run, date, wages);
  p.stores('payroll-void', date, { run, payments, wages, transfers, undoAccrual });
}

export function reissue(p, _books, { date }, { run, payment }) {
  correct(p, run, payment, date);
  p.stores('payroll-reissue', date, { run, payment });
}

export function redistribution(p, books, { date, interfund, moves: [move] }, { run, payment }) {
  correct(p, run, payment, date);
  p.refuseIf(yearOf(date) !== yearOf(run.date), 'DATE_OUT_OF_RANGE');
  p.refuseIf(move.from === move.to, 'INVALID_REQUEST');
  const on = (lines) => total(lines.filter((line) => line.account === move.from));
  const [earned, amount] = [on(payment.wages), move.amount ?? on(payment.wages)];
  if (earned <= 0n || payment.accrued.some((line) => line.date >= date)) p.undecided = true;
  // The manual does not say how rounding falls on cost that has been moved once already.
  if (payment.paid && amount < earned) p.undecided = true;
  if (p.undecided || p.refuseIf(amount > earned, 'OVER_REDISTRIBUTION')) return;
  const moving = (cents) => [
    { account: move.from, amount: -cents },
    { account: move.to, amount: cents },
  ];
  const perItem = (lines, change) =>
    [...new Set(lines.map(({ item }) => item))].flatMap((item) =>
      change(lines.filter((line) => line.item === item)).map((line) => ({ ...line, item })),
    );
  const moved = {
    wages: moving(amount),
    employer: perItem(payment.employer, (lines) => moving(share(on(lines), amount, earned))),
  };
  for (const line of costOf(run.setup, [moved]))
    p.lines.push({ book: 'cash', date, account: line.account, amount: line.amount });
  const transfers = balanceFunds(p, books, 'cash', date, interfund);
  recordWages(p, books, run, date, moved.wages);
  p.onAccept(() => {
    payment.paid ??= payment.wages;
    payment.wages = byAccount([...payment.wages, ...moved.wages]);
    payment.employer = perItem([...payment.employer, ...moved.employer], byAccount);
  });
  const before = { wages: payment.wages, employer: payment.employer, paid: payment.paid };
  p.stores('payroll-redistribution', date, { run, payment, before, wages: moved.wages, transfers });
}

export function estimate(p, books, { period, percent, includeEmployer }, run) {
  const date = lastDayOf(period);
  const live = run.payments.filter((each) => !each.voided);
  p.validateDate(date, 'accrual');
  p.refuseIf(live.length === 0, 'NOTHING_TO_ACCRUE');
  // A void takes an accrual back on its own date, so the earlier month keeps it.
  const accrued = books.runs.some(
    (each) =>
      each.payGroup === run.payGroup && each.accruedTo === period && !each.payments.every(({ takenBack }) => takenBack),
  );
  p.refuseIf(accrued || isEstimated(books, run.payGroup, period), 'ACCRUAL_OVERLAP');
  if (live.some((each) => each.paid)) p.undecided = true;
  const shares = percentOf(costOf(run.setup, live, includeEmployer), percent);
  p.refuseIf(byAccount(shares).length === 0, 'NOTHING_TO_ACCRUE');
  p.against('601', 'accrual', date, shares);
  p.against('601', 'accrual', `${nextMonth(period)}-01`, negated(shares));
  p.stores('payroll-estimate', date, { payGroup: run.payGroup });
}

export function withdrawal(p, _books, _request, original) {
  p.validateDate(original.date, 'accrual');
  p.refuseIf(original.undone, 'ALREADY_VOIDED');
  p.lines.push(...negated(original.lines));
  p.onAccept(() => Object.assign(original, { undone: original.date }));
  p.stores('estimate-withdrawal', original.date);
}

import { leastFrom, max, min, negated, total, yearOf } from './arithmetic.mjs';
import { FIRST_DAY } from './books.mjs';
import { reversal } from './treasury.mjs';

const orderOf = (books, number) => books.orders.find((order) => order.number === number);

/** A line's moves, counting what this same request has done to it. */
const movesOf = (p, line) => [...line.moves, ...(p.moves ?? []).filter((move) => move.line === line)];
const left = (p, line, date) => leastFrom(movesOf(p, line), date);
const paidOn = (moves) => total(moves.map(({ paid = 0n }) => ({ amount: paid })));
const upTo = (p, line, date) => movesOf(p, line).filter((move) => move.date <= date);
const releases = (p, line) => negated(movesOf(p, line).filter((move) => !move.ordered));

/** What a payment adds to the line's total paid, which is never taken to be below zero. */
function adds(p, line, date, amount) {
  const before = paidOn(upTo(p, line, date));
  return max(before + amount, 0n) - max(before, 0n);
}

/** What was released and not paid, or below zero, paid and not released. */
const unpaidReleases = (p, line) =>
  movesOf(p, line).map(({ date, ordered, amount, paid = 0n }) => ({ date, amount: (ordered ? 0n : -amount) - paid }));

/** Gives an amount back to a line, for the days on which no cancellation or final payment holds it. */
function giveBack(p, line, from, wanted, undoing) {
  const amount = min(wanted, leastFrom(releases(p, line), from));
  if (amount <= 0n) return;
  const place = (document) => (document ? p.books.documents.indexOf(document) : Number.POSITIVE_INFINITY);
  const raised = line.moves.findLast((move) => move.ordered && move.amount > 0n)?.document;
  const reopened = (document) => place(document) < place(undoing) && raised && place(document) < place(raised);
  const enders = line.moves
    .filter(({ ends, document }) => ends && document !== undoing && !reopened(document))
    .map((move) => move.document);
  const holds = (ender, day) => ender.date <= day && !(ender.undone <= day && restores(ender, ender.undone));
  const days = [from, ...enders.flatMap((ender) => [ender.date, ender.undone]).filter((day) => day > from)].sort();
  let holder;
  change(p, line, from, amount);
  for (const day of days) {
    if (holder && holds(holder, day)) continue;
    if (holder) change(p, line, day, amount);
    holder = enders.find((ender) => holds(ender, day));
    if (holder) change(p, line, day, -amount, { holder });
  }
}

const restores = (document, date) => document.type !== 'disbursement' || yearOf(date) === yearOf(document.date);

/** What is invoiced and unpaid on a line, but for the invoice that is being paid. */
const invoicedOn = (books, line, beingPaid) =>
  total(
    books.documents
      .filter((bill) => bill.draws && bill !== beingPaid && !bill.undone && !(bill.payment && !bill.payment.undone))
      .flatMap((bill) => bill.draws.filter((draw) => draw.line === line)),
  );

function room(p, line) {
  const moves = movesOf(p, line);
  return min(total(moves), total(moves.filter((move) => move.ordered)) - paidOn(moves));
}

/** The net of a request's lines on each order line. */
function drawsOf(books, lines) {
  const draws = new Map();
  for (const { amount, order: against } of lines.filter((each) => each.order)) {
    const order = orderOf(books, against.number);
    const line = order.lines[against.line - 1];
    const before = draws.get(line) ?? { amount: 0n };
    draws.set(line, { order, line, amount: before.amount + amount, final: before.final || against.final });
  }
  return [...draws.values()];
}

function change(p, line, date, amount, more) {
  const move = { line, date, amount, ...more };
  p.moves = [...(p.moves ?? []), move];
  p.against('909', 'encumbrance', date, [{ account: line.account, amount }]);
  p.onAccept(() => line.moves.push(Object.assign(move, { document: p.document })));
}

export function purchaseOrder(p, books, { number, date, lines }) {
  const carriedIn = date < FIRST_DAY;
  if (carriedIn) p.checkNothingClosed();
  else p.checkDate(date);
  p.checkAccounts(lines);
  p.refuseIf(orderOf(books, number), 'ALREADY_EXISTS');
  const order = { number, date, cancellations: [], lines: lines.map(({ account }) => ({ account, moves: [] })) };
  for (const [index, { amount }] of lines.entries()) change(p, order.lines[index], date, amount, { ordered: true });
  if (!carriedIn) p.checkBudget(date);
  p.onAccept(() => books.orders.push(order));
  p.stores('purchase-order', date);
}

const isCancelled = (order) => order.cancellations.some((each) => !each.undone);

function amend(p, books, line, date, amount) {
  p.refuseIf(left(p, line, date) + amount < 0n, 'OVER_REDUCTION');
  change(p, line, date, amount, { ordered: true });
  p.warnIf(amount < 0n && invoicedOn(books, line) > max(room(p, line), 0n), 'OVER_ORDER');
}

export function amendment(p, books, { date, lines }, order) {
  p.refuseIf(isCancelled(order), 'ALREADY_VOIDED');
  p.checkDate(date);
  p.refuseIf(date < order.date, 'DATE_OUT_OF_RANGE');
  for (const { line: number, amount } of lines) {
    const line = order.lines[number - 1];
    if (amount > 0n) p.checkAccounts([line]);
    amend(p, books, line, date, amount);
  }
  p.checkBudget(date);
  p.stores('order-amendment', date, { order, moves: p.moves });
}

export function amendmentReversal(p, books, { date }, original) {
  reversal(p, books, { date }, original);
  p.refuseIf(isCancelled(original.order), 'ALREADY_VOIDED');
  for (const { line, amount } of original.moves) amend(p, books, line, date, -amount);
  p.checkBudget(date);
}

export function cancellation(p, books, { date }, order) {
  p.refuseIf(isCancelled(order) && order.lines.every((line) => left(p, line, date) === 0n), 'ALREADY_VOIDED');
  if (date === order.date && date < FIRST_DAY) p.checkNothingClosed();
  else p.checkDate(date);
  p.refuseIf(date < order.date, 'DATE_OUT_OF_RANGE');
  for (const line of order.lines) {
    p.warnIf(invoicedOn(books, line) > 0n, 'OVER_ORDER');
    change(p, line, date, -left(p, line, date), { ends: true });
  }
  const stored = p.stores('order-cancellation', date, { moves: p.moves });
  p.onAccept(() => order.cancellations.push(stored));
}

export function disbursement(p, books, { date, bank = '200', lines }, bill) {
  p.checkDate(date);
  p.checkAccounts(lines);
  p.refuseIf(total(lines) < 0n, 'INVALID_REQUEST');
  p.against(bank, 'cash', date, lines);
  for (const { order, line, amount: paid, final } of drawsOf(books, lines)) {
    p.refuseIf(date < order.date, 'DATE_OUT_OF_RANGE');
    const invoiced = invoicedOn(books, line, bill);
    p.warnIf((paid > 0n && invoiced + paid > room(p, line)) || (final && invoiced > 0n), 'OVER_ORDER');
    const [open, added] = [left(p, line, date), adds(p, line, date, paid)];
    const overpaid = max(-leastFrom(unpaidReleases(p, line), date), 0n);
    change(p, line, date, final ? -open : -min(open, max(added, 0n)), { paid, ends: final });
    if (!final) giveBack(p, line, date, -added - overpaid);
  }
  p.stores('disbursement', date, { moves: p.moves ?? [] });
  p.checkBudget(date);
}

/** Voids a payment, or reverses a cancellation. */
export function releaseUndone(p, books, { date }, original) {
  reversal(p, books, { date }, original, original.type === 'disbursement' ? 'disbursement-void' : 'reversal');
  for (const line of new Set(original.moves.map((move) => move.line))) {
    const own = original.moves.filter((move) => move.line === line);
    const paid = -paidOn(own);
    const hadGoneBack = paid - total(unpaidReleases(p, line).filter((each) => each.date <= date));
    const paysAgain = min(min(adds(p, line, date, paid), left(p, line, date)), hadGoneBack);
    const restoring = restores(original, date);
    change(p, line, date, restoring ? -max(paysAgain, 0n) : 0n, { paid });
    const released = [...own.filter((move) => !move.holder), ...line.moves.filter((move) => move.holder === original)];
    for (const move of restoring ? released : []) giveBack(p, line, max(date, move.date), -move.amount, original);
  }
  if (date >= FIRST_DAY) p.checkBudget(date);
}

/** An invoice posts no entry, so only a locked month stops it, even from before the first fiscal year. */
export function invoice(p, books, { number, date, lines }) {
  if (date >= FIRST_DAY || books.lockedThrough) p.checkDate(date, 'accrual');
  p.checkAccounts(lines);
  p.refuseIf(
    books.documents.some((each) => each.type === 'invoice' && each.number === number && !each.undone),
    'ALREADY_EXISTS',
  );
  const draws = drawsOf(books, lines);
  for (const { line, amount } of draws)
    p.warnIf(amount > 0n && invoicedOn(books, line) + amount > room(p, line), 'OVER_ORDER');
  p.stores('invoice', date, { number, billed: lines, draws });
}

function checkPayable(p, bill, date) {
  p.refuseIf(bill.undone, 'ALREADY_VOIDED');
  p.refuseIf(bill.payment && !bill.payment.undone, 'ALREADY_PAID');
  p.refuseIf(date < bill.date, 'DATE_OUT_OF_RANGE');
  p.refuseIf(date < bill.payment?.undone, 'DATE_OUT_OF_RANGE');
}

export function invoiceCancellation(p, _books, { date }, bill) {
  p.checkDate(date, 'accrual');
  checkPayable(p, bill, date);
  p.onAccept(() => Object.assign(bill, { undone: date }));
  p.stores('invoice-cancellation', date);
}

export function invoicePayment(p, books, { date }, bill) {
  checkPayable(p, bill, date);
  disbursement(p, books, { date, lines: bill.billed }, bill);
  p.onAccept(() => Object.assign(bill, { payment: p.document }));
}

import { leastFrom, max, min, total, yearOf } from './arithmetic.mjs';
import { FIRST_DAY } from './books.mjs';
import { reversal } from './treasury.mjs';

const orderOf = (books, number) => books.orders.find((order) => order.number === number);

/** What an order line has left, counting what this same request has done to it. */
const left = (p, line, date) =>
  leastFrom([...line.moves, ...(p.moves ?? []).filter((move) => move.line === line)], date);

function change(p, line, date, amount, more) {
  const move = { line, date, amount, ...more };
  p.moves = [...(p.moves ?? []), move];
  p.against('909', 'encumbrance', date, [{ account: line.account, amount }]);
  p.onAccept(() => line.moves.push(move));
}

export function purchaseOrder(p, books, { number, date, lines }) {
  const carriedIn = date < FIRST_DAY;
  if (carriedIn) p.checkNothingClosed();
  else p.checkDate(date);
  p.checkAccounts(lines);
  p.refuseIf(orderOf(books, number), 'ALREADY_EXISTS');
  const order = { number, date, lines: lines.map(({ account }) => ({ account, moves: [] })) };
  for (const [index, { amount }] of lines.entries()) change(p, order.lines[index], date, amount);
  if (!carriedIn) p.checkBudget(date);
  p.onAccept(() => books.orders.push(order));
  p.stores('purchase-order', date);
}

export function amendment(p, _books, { date, lines }, order) {
  p.refuseIf(order.cancelled, 'ALREADY_VOIDED');
  p.checkDate(date);
  p.refuseIf(date < order.date, 'DATE_OUT_OF_RANGE');
  for (const { line: number, amount } of lines) {
    const line = order.lines[number - 1];
    if (amount > 0n) p.checkAccounts([line]);
    p.refuseIf(left(p, line, date) + amount < 0n, 'OVER_REDUCTION');
    change(p, line, date, amount);
  }
  p.checkBudget(date);
  p.stores('order-amendment', date);
}

export function cancellation(p, _books, { date }, order) {
  p.refuseIf(order.cancelled && order.lines.every((line) => left(p, line, date) === 0n), 'ALREADY_VOIDED');
  p.onAccept(() => Object.assign(order, { cancelled: true }));
  p.checkDate(date);
  p.refuseIf(date < order.date, 'DATE_OUT_OF_RANGE');
  for (const line of order.lines) change(p, line, date, -left(p, line, date), { cancels: true });
  p.stores('order-cancellation', date);
}

export function disbursement(p, books, { date, bank = '200', lines }) {
  p.checkDate(date);
  p.checkAccounts(lines);
  p.refuseIf(total(lines) < 0n, 'INVALID_REQUEST');
  p.against(bank, 'cash', date, lines);
  const payment = p.stores('disbursement', date);
  for (const { amount, order: against } of lines.filter((line) => line.order)) {
    const order = orderOf(books, against.number);
    const line = order.lines[against.line - 1];
    p.refuseIf(date < order.date, 'DATE_OUT_OF_RANGE');
    const open = left(p, line, date);
    change(p, line, date, against.final ? -open : -min(open, max(amount, 0n)), { payment, final: against.final });
  }
  payment.moves = p.moves ?? [];
  p.checkBudget(date);
}

export function disbursementVoid(p, books, { date }, payment) {
  reversal(p, books, { date }, payment, 'disbursement-void');
  for (const move of payment.moves) {
    const since = move.line.moves.slice(move.line.moves.indexOf(move));
    const ended = since.some(
      (each) => each.cancels || (each.final && each.payment !== payment && !each.payment.undone),
    );
    if (!ended && yearOf(date) === yearOf(payment.date)) change(p, move.line, date, -move.amount);
  }
  p.checkBudget(date);
}

/** An invoice posts no entry, so only a locked month stops it, even from before the first fiscal year. */
export function invoice(p, books, { number, date, lines }) {
  if (date >= FIRST_DAY || books.lockedThrough) p.checkDate(date, 'accrual');
  p.checkAccounts(lines);
  p.refuseIf(
    books.documents.some((each) => each.type === 'invoice' && each.number === number && !each.undone),
    'ALREADY_EXISTS',
  );
  p.stores('invoice', date, { number, billed: lines });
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
  disbursement(p, books, { date, lines: bill.billed });
  p.onAccept(() => Object.assign(bill, { payment: p.document }));
}

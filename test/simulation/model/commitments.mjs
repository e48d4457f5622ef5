// Payroll encumbrances. A change lasts until the account's figure is next set, or else until June 30.
import { balanceOn, byAccount, leastFrom, max, min, negated, total, yearOf } from './arithmetic.mjs';

/** A figure that was reversed on its own date was never set. */
const stillSets = ({ setBy }) => setBy && setBy.undone !== setBy.date;

function commitment(p, books, account, date) {
  const all = books.commitments.filter((each) => each.account === account && yearOf(each.date) === yearOf(date));
  const [nextSet] = all
    .filter((each) => stillSets(each) && each.date > date)
    .map((each) => each.date)
    .sort();
  const moves = all.filter((each) => !nextSet || each.date < nextSet);
  function change(amount, { sets, ofRun } = {}) {
    const line = { account, amount };
    p.against('909', 'encumbrance', date, [line]);
    p.against('909', 'encumbrance', nextSet ?? `${yearOf(date)}-06-30`, negated([line]));
    p.onAccept(() =>
      books.commitments.push(
        { ...line, date, ofRun, setBy: sets && p.document },
        ...(nextSet ? [{ account, amount: -amount, date: nextSet }] : []),
      ),
    );
  }
  return { all, balance: balanceOn(moves, date), left: leastFrom(moves, date), change };
}

export function setCommitments(p, books, { date, lines }) {
  p.validateDate(date);
  for (const { account, amount } of lines) {
    const { balance, left, change } = commitment(p, books, account, date);
    p.refuseIf(left + amount - balance < 0n, 'DATE_OUT_OF_RANGE');
    change(amount - balance, { sets: true });
  }
  p.stores('payroll-encumbrance', date);
}

/** A void, redistribution or encumbrance is reversed once, on its own date or later in its fiscal year. */
export function validateUndoable(p, date, original) {
  p.refuseIf(original.undone, 'ALREADY_VOIDED');
  p.refuseIf(date < original.date || yearOf(date) > yearOf(original.date), 'DATE_OUT_OF_RANGE');
  p.validateDate(date);
  p.onAccept(() => Object.assign(original, { undone: date }));
  p.stores('reversal', date);
}

export function commitmentsReversal(p, books, { date }, original) {
  validateUndoable(p, date, original);
  const set = books.commitments.find((each) => each.setBy === original);
  const { all, left, change } = commitment(p, books, set.account, date);
  const others = all.filter((each) => each !== set && stillSets(each));
  const replaces = (each) =>
    each.date === set.date ? all.indexOf(each) > all.indexOf(set) : each.date > set.date && each.date <= date;
  if (others.some(replaces)) return;
  const frees = date === set.date && !others.some((each) => each.date === date);
  const added = frees ? total(all.filter((each) => each.date === date && !each.ofRun)) : set.amount;
  change(-min(added, max(0n, left)));
}

/** Gives what a run's wages release, by account. */
export function release(p, books, date, wages) {
  const releases = new Map();
  for (const { account, amount } of byAccount(wages)) {
    const { left, change } = commitment(p, books, account, date);
    const released = min(amount, left);
    if (released <= 0n) continue;
    change(-released, { ofRun: true });
    releases.set(account, { released, standing: amount });
  }
  return releases;
}

/** A void restores what its run released beyond the wages that still stand. */
export function restore(p, books, run, date, wages) {
  for (const { account, amount } of byAccount(wages)) {
    const was = run.releases.get(account);
    if (!was) continue;
    const { left, change } = commitment(p, books, account, date);
    const excess = was.released - max(0n, was.standing - amount);
    // Wages that stand again release again, as far as anything is left.
    const restored = amount < 0n ? -min(max(0n, -excess), min(left, -amount)) : max(0n, excess);
    change(restored, { ofRun: true });
    p.onAccept(() => run.releases.set(account, { released: was.released - restored, standing: was.standing - amount }));
  }
}

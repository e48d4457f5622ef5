// Payroll encumbrances. A change lasts until the account's figure is next set, or else until June 30.
import { balanceOn, byAccount, leastFrom, max, min, negated, yearOf } from './arithmetic.mjs';

function commitment(p, books, account, date) {
  const all = books.commitments.filter((each) => each.account === account && yearOf(each.date) === yearOf(date));
  const [nextSet] = all
    .filter((each) => each.sets && each.date > date)
    .map((each) => each.date)
    .sort();
  const moves = all.filter((each) => !nextSet || each.date < nextSet);
  function change(amount, sets = false) {
    const line = { account, amount };
    p.against('909', 'encumbrance', date, [line]);
    p.against('909', 'encumbrance', nextSet ?? `${yearOf(date)}-06-30`, negated([line]));
    p.onAccept(() =>
      books.commitments.push(
        { ...line, date, sets },
        ...(nextSet ? [{ account, amount: -amount, date: nextSet }] : []),
      ),
    );
  }
  return { balance: balanceOn(moves, date), left: leastFrom(moves, date), change };
}

export function setCommitments(p, books, { date, lines }) {
  p.checkDate(date);
  for (const { account, amount } of lines) {
    const { balance, left, change } = commitment(p, books, account, date);
    p.refuseIf(left + amount - balance < 0n, 'DATE_OUT_OF_RANGE');
    change(amount - balance, true);
  }
  p.stores('payroll-encumbrance', date);
}

/** Gives what a run's wages release, by account. */
export function release(p, books, date, wages) {
  const releases = new Map();
  for (const { account, amount } of byAccount(wages)) {
    const { left, change } = commitment(p, books, account, date);
    const released = min(amount, left);
    if (released <= 0n) continue;
    change(-released);
    releases.set(account, { released, standing: amount });
  }
  return releases;
}

/** A void restores what its run released beyond the wages that still stand. */
export function restore(p, books, run, date, wages) {
  for (const { account, amount } of byAccount(wages)) {
    const was = run.releases.get(account);
    if (!was) continue;
    if (amount < 0n) p.undecided = true;
    const restored = max(0n, was.released - max(0n, was.standing - amount));
    commitment(p, books, account, date).change(restored);
    p.onAccept(() => run.releases.set(account, { released: was.released - restored, standing: was.standing - amount }));
  }
}

// Proofs of where the books stand at a period's end, over their whole history.

import { cashAccountOf } from '../../../core/account-codes.js';
import { lastDay, type Period } from '../../../core/dates.js';
import { debit, type Line, netByCashAccount } from '../../../core/entries.js';
import type { GlType } from '../../../core/gl-codes.js';
import { negate, totalOf, totalsBy, ZERO } from '../../../core/money.js';
import type { Books } from '../../books.js';
import { openAt } from '../../documents/open-transfers.js';
import { dueLines } from '../../documents/transfer-lines.js';
import { extensions } from '../../extensions.js';
import { FLOWS, keptCashTotals, keptTotals, through } from '../balances.js';
import { compare, mapTotals, type Proof, type Totals } from './proof.js';

const byAccount = (lines: readonly Line[]): Totals => totalsBy(lines, (line) => line.account);

export function positionProofs({ db, chart }: Books, period: Period): Proof[] {
  const span = through(period);
  const ofType = (lines: readonly Line[], type: GlType): Line[] =>
    lines.filter((line) => chart.glTypeOf(line.account) === type);
  const [cash = [], accrual = []] = (['cash', 'accrual'] as const).map((book) =>
    [...keptTotals(db, 'balance-sheet', book, span)].map(([account, amount]) => debit(account, amount)),
  );
  const open = openAt(db, lastDay(period)).flatMap(dueLines);

  const fundBalance = (book: 'cash' | 'accrual', sheet: readonly Line[]): Proof =>
    compare(
      `Fund balance against balance-sheet accounts, ${book} book`,
      mapTotals(keptCashTotals(db, FLOWS, book, span), negate),
      netByCashAccount(sheet.filter((line) => chart.glTypeOf(line.account) !== 'equity')),
    );

  // The two sides are in different cash accounts, so only their totals can be compared.
  const dueToAgainstDueFrom = (book: 'cash' | 'accrual', sheet: readonly Line[]): Proof => {
    const [dueTo, dueFrom] = [ofType(sheet, 'due-to'), ofType(sheet, 'due-from')];
    const [left, right] = [negate(totalOf(dueTo)), totalOf(dueFrom)];
    const differences = [
      ...dueTo.map(({ account, amount }) => ({ subject: account, left: negate(amount), right: ZERO })),
      ...dueFrom.map(({ account, amount }) => ({ subject: account, left: ZERO, right: amount })),
    ].filter((difference) => left !== right && difference.left !== difference.right);
    return { check: `Due To against Due From, ${book} book`, left, right, differences };
  };

  return [
    compare(
      'Encumbered against open orders and payroll commitments',
      keptTotals(db, 'expenditure', 'encumbrance', span),
      byAccount(extensions().flatMap(({ encumbered }) => encumbered?.(db, period) ?? [])),
    ),
    compare(
      'Opening balances: cash accounts against their equity accounts',
      mapTotals(keptCashTotals(db, ['equity'], 'cash', span), negate),
      mapTotals(
        totalsBy(ofType(cash, 'equity'), (line) => cashAccountOf(line.account)),
        negate,
      ),
    ),
    fundBalance('cash', cash),
    fundBalance('accrual', accrual),
    dueToAgainstDueFrom('cash', cash),
    dueToAgainstDueFrom('accrual', accrual),
    compare(
      'Due To against open transfers',
      mapTotals(byAccount(ofType(cash, 'due-to')), negate),
      mapTotals(byAccount(ofType(open, 'due-to')), negate),
    ),
    compare(
      'Due From against open transfers',
      byAccount(ofType(cash, 'due-from')),
      byAccount(ofType(open, 'due-from')),
    ),
  ];
}

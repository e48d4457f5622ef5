// What the funds have yet to move. Amounts owed and amounts due are never set against each other across funds.
import { groupBy } from '../../core/collections.js';
import { counted } from '../../core/plurals.js';
import { sumOf, totalOf } from '../ui/amount.js';
import { showAmount } from '../words.js';

/** Below zero, the fund is owed. */
interface Owing {
  account: string;
  amount: string;
}

function inWords(figures: readonly string[], verb: string): string | false {
  const total = showAmount(totalOf(figures).replace('-', ''));
  return figures.length > 0 && `${total} ${verb} ${counted(figures.length, 'fund')}`;
}

export function unsettledWords(open: readonly Owing[]): string {
  const byFund = [...groupBy(open, ({ account }) => account).values()].map(sumOf).filter((net) => net !== '0.00');
  const [due, owed] = [byFund.filter((net) => net.startsWith('-')), byFund.filter((net) => !net.startsWith('-'))];
  const sides = [inWords(owed, 'owed by'), inWords(due, 'due to')].filter(Boolean);
  return sides.join(', and ') || 'amounts that offset each other';
}

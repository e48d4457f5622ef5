import { staffOf, withObject } from '../../core/account-codes.js';
import { present } from '../../core/collections.js';
import { absolute, type Cents, subtract, totalOf } from '../../core/money.js';
import { split } from '../../core/split.js';
import { type Cost, type Distribution, wagesOf } from './distribution.js';
import type { Terms } from './terms.js';

export const wagesOn = ({ costs }: Distribution, account: string): Cents =>
  totalOf(wagesOf(costs).filter((cost) => cost.account === account));

/** Moves some of a payment's wages to another account, and the same share of each employer cost that followed them. */
export function moveWages(
  distribution: Distribution,
  terms: Terms,
  from: string,
  to: string,
  amount: Cents,
): Distribution {
  const staying = subtract(wagesOn(distribution, from), amount);
  const others = distribution.costs.filter((cost) => cost.item !== undefined || cost.account !== from);
  const moved = others.flatMap((cost): Cost[] => {
    const { account, item, follows } = cost;
    if (item === undefined || follows !== from) return [{ account, amount: cost.amount, item, follows }];
    const [going, left] = split(cost.amount, [absolute(amount), absolute(staying)]) as [Cents, Cents];
    const objects = present(terms.item(item).employerObjects, `The employer objects of ${item}`);
    return [
      { account, amount: left, item, follows },
      { account: withObject(to, objects[staffOf(to)]), amount: going, item, follows: to },
    ];
  });
  const costs = [{ account: from, amount: staying }, { account: to, amount }, ...moved].filter(
    (cost) => cost.amount !== 0,
  );
  return { ...distribution, costs };
}

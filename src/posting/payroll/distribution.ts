import { getOrAdd, joined } from '../../core/collections.js';
import type { Line } from '../../core/entries.js';
import { add, type Cents, sum, totalsBy } from '../../core/money.js';

/** Wages, or with an `item`, the employer's cost of it. */
export interface Cost extends Line {
  item?: string;
  /** The salary account that an employer cost followed, where the ledger chose its account. */
  follows?: string;
  /** The payroll service's own code that was mapped to the account. */
  code?: string;
  /** Its share of the run's accrual. */
  accrued?: Cents;
}

/** An amount withheld from the employee, or with `employer`, paid on top. */
export interface ItemAmount {
  item: string;
  amount: Cents;
  employer?: boolean;
}

export interface Distribution {
  costs: Cost[];
  items: ItemAmount[];
  net: Cents;
}

/** Without its place, or anything else that a command has added to it. */
export const bareCost = ({ account, amount, item, follows, code, accrued }: Cost): Cost => ({
  account,
  amount,
  item,
  follows,
  code,
  accrued,
});

export const wagesOf = <Each extends Cost>(costs: readonly Each[]): Each[] =>
  costs.filter((cost) => cost.item === undefined);
export const employerCostsOf = <Each extends Cost>(costs: readonly Each[]): Each[] =>
  costs.filter((cost) => cost.item !== undefined);

export function combined(distributions: readonly Distribution[]): Distribution {
  return {
    costs: joined(distributions.map((each) => each.costs)),
    items: joined(distributions.map((each) => each.items)),
    net: sum(distributions.map((each) => each.net)),
  };
}

/** One cost for each account and item, and one amount for each item, in the order in which they first come. */
export function totalled({ costs, items, net }: Distribution): Distribution {
  const byItem = new Map<string | undefined, Map<string, Cost>>();
  const totals: Cost[] = [];
  for (const { account, item, follows, amount } of costs) {
    const byAccount = getOrAdd(byItem, item, () => new Map());
    const total = byAccount.get(account);
    if (total) total.amount = add(total.amount, amount);
    else {
      const first = { account, item, follows, amount };
      byAccount.set(account, first);
      totals.push(first);
    }
  }
  return {
    costs: totals,
    items: [...totalsBy(items, ({ item }) => item)].map(([item, amount]) => ({ item, amount })),
    net,
  };
}

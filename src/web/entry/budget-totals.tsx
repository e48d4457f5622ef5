import type { ReactNode } from 'react';
import { type AccountKind, codePattern } from '../../core/account-codes.js';
import { isFigure } from '../forms/fields.js';
import { Amount, sumOf } from '../ui/amount.js';
import { Facts } from '../ui/page.js';

/** What may be spent and what is expected are totalled apart. A line that is half typed counts in neither. */
export function BudgetTotals({
  of,
  large,
}: {
  of: readonly { account: string; amount: string }[];
  large?: boolean;
}): ReactNode {
  const total = (kind: AccountKind): ReactNode => {
    const pattern = new RegExp(codePattern([kind]));
    const own = of.filter(({ account, amount }) => pattern.test(account) && isFigure(amount));
    return <Amount of={sumOf(own)} />;
  };
  return <Facts large={large} facts={{ Budgets: total('expenditure'), 'Revenue estimates': total('revenue') }} />;
}

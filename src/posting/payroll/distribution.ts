// How one payment is spread over accounts and items.

import { isSalaryAccount, staffOf, withObject } from '../../core/account-codes.js';
import { getOrAdd, joined } from '../../core/collections.js';
import type { Line } from '../../core/entries.js';
import type { Faults } from '../../core/errors.js';
import {
  add,
  type Cents,
  displayAmount,
  parseAmount,
  subtract,
  sum,
  totalOf,
  totalsBy,
  ZERO,
} from '../../core/money.js';
import { formatWeight, HUNDRED_PERCENT, parseWeight, splitOver } from '../../core/split.js';
import type { CodeMapper } from './mapping.js';
import type { Earning, EmployerLine, Payment, Share } from './run-request.js';
import type { Item, Terms } from './terms.js';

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

/** A cost with its place in the request, so that a fault in its account can name it. */
export interface PlacedCost extends Cost {
  path: string;
}

/** The part of a request that is being read: whose it is, in words, and where it stands. */
export interface Place {
  faults: Faults;
  whose: string;
  path: string;
}

const within = ({ faults, whose, path }: Place, step: string): Place => ({
  faults,
  whose,
  path: path ? `${path}.${step}` : step,
});
export const wagesOf = <Each extends Cost>(costs: readonly Each[]): Each[] =>
  costs.filter((cost) => cost.item === undefined);
export const employerCostsOf = <Each extends Cost>(costs: readonly Each[]): Each[] =>
  costs.filter((cost) => cost.item !== undefined);

const weightOf = (share: Share): number => parseWeight(share.percent ?? share.hours ?? '0');

function whySplitIsInvalid(shares: readonly Share[]): string | undefined {
  const byPercent = shares.every((share) => share.percent !== undefined && share.hours === undefined);
  const byHours = shares.every((share) => share.hours !== undefined && share.percent === undefined);
  const total = shares.reduce((all, share) => all + weightOf(share), 0);
  if (shares.length === 0) return 'names no account. Give it at least one share';
  if (!byPercent && !byHours) return 'is not all by percent or all by hours. Give every share the same one of them';
  if (shares.some((share) => weightOf(share) < 0)) return 'has a share below zero. Send a negative earning instead';
  if (byPercent && total !== HUNDRED_PERCENT)
    return `has percentages that sum to ${formatWeight(total)}. Make them sum to 100`;
  return total === 0 ? 'has no hours. Give at least one share some' : undefined;
}

type ChargedTo = Pick<Earning, 'account' | 'code'>;

const namesAccount = ({ account, code }: ChargedTo): boolean => account !== undefined || code !== undefined;

/** An amount on the account that a line names, by itself or through the mapping. */
function charged(
  { account, code }: ChargedTo,
  amount: Cents,
  mapper: CodeMapper,
  { faults, whose, path }: Place,
): PlacedCost[] {
  if (account !== undefined && code === undefined) return [{ account, amount, path: `${path}.account` }];
  if (code === undefined || account !== undefined) {
    faults.add('INVALID_REQUEST', path, `${whose}: this line needs an account or a code. Give exactly one of them.`);
    return [];
  }
  const mapped = mapper.map(code).account;
  if (mapped !== null) return [{ account: mapped, amount, code, path: `${path}.code` }];
  faults.add(
    'UNMAPPED_CODE',
    `${path}.code`,
    `${whose}: no mapping rule matches the code "${code}". Add one with PUT /payroll/mapping, or name an account.`,
  );
  return [];
}

function distributeEarning(earning: Earning, mapper: CodeMapper, place: Place): PlacedCost[] {
  const { amount, split } = earning;
  const { faults, whose, path } = place;
  if (namesAccount(earning) === (split !== undefined)) {
    faults.add(
      'INVALID_REQUEST',
      path,
      `${whose}: the earning of ${amount} needs an account, a code or a split. Give exactly one of them.`,
    );
    return [];
  }
  if (split === undefined) return charged(earning, parseAmount(amount), mapper, place);

  const why = whySplitIsInvalid(split);
  if (why) faults.add('INVALID_SPLIT', `${path}.split`, `${whose}: the split of ${amount} ${why}.`);
  // A bad split still gives its accounts, with no amounts, so that faults in them are found too.
  const shares = splitOver(why ? ZERO : parseAmount(amount), split, weightOf);
  return joined(shares.map(([share, part], index) => charged(share, part, mapper, within(place, `split[${index}]`))));
}

/**
 * The accounts that an employer's cost follows: those with positive gross. A reimbursement paid with the wages
 * draws none, unless the payment has no salary account at all.
 */
function employerBase(wages: readonly Line[]): Line[] {
  const positive = [...totalsBy(wages, (line) => line.account)]
    .filter(([, amount]) => amount > 0)
    .map(([account, amount]) => ({ account, amount }));
  const salaries = positive.filter((line) => isSalaryAccount(line.account));
  return salaries.length > 0 ? salaries : positive;
}

/** `base` is missing where a fault in the earnings leaves it unknown. */
function followWages(
  line: EmployerLine,
  item: Item | undefined,
  base: readonly Line[] | undefined,
  place: Place,
): PlacedCost[] {
  const { faults, whose, path } = place;
  const amount = parseAmount(line.amount);
  if (!item || amount === 0) return [];

  const objects = item.employerObjects;
  if (!objects) {
    const message = `${whose}: item ${item.code} has no employerObjects to charge ${line.amount} to. Add them to the set-up, or name an account on this line.`;
    faults.add('NO_EMPLOYER_OBJECT', path, message);
  } else if (base?.length === 0) {
    const message = `${whose}: there is no positive gross to split the employer's ${line.amount} of ${item.code} over. Name an account on this line.`;
    faults.add('INVALID_SPLIT', path, message);
  } else if (base) {
    return splitOver(amount, base, (wages) => wages.amount)
      .filter(([, share]) => share !== 0)
      .map(([{ account }, share]) => ({
        account: withObject(account, objects[staffOf(account)]),
        amount: share,
        item: item.code,
        follows: account,
        path,
      }));
  }
  return [];
}

export function checkItem(terms: Terms, code: string, { faults, whose, path }: Place): Item | undefined {
  const item = terms.findItem(code);
  if (!item)
    faults.add(
      'UNKNOWN_ITEM',
      path,
      `${whose}: item ${code} is not in the payroll set-up. Correct the code, or add it with PUT /payroll/setup.`,
    );
  return item;
}

function checkNet(gross: Cents, deducted: Cents, net: Cents, { faults, whose, path }: Place): void {
  const due = subtract(gross, deducted);
  if (due !== net) {
    const working = `gross ${displayAmount(gross)} less deductions ${displayAmount(deducted)} is ${displayAmount(due)}`;
    faults.add(
      'NET_MISMATCH',
      path,
      `${whose}: ${working}, but net is ${displayAmount(net)}. Correct the figure that is wrong.`,
    );
  } else if (net < 0) {
    faults.add(
      'NET_MISMATCH',
      path,
      `${whose}: net pay of ${displayAmount(net)} is below zero. Lower the deductions, or post the employee's repayment as a receipt.`,
    );
  }
}

export function distribute(
  payment: Payment,
  terms: Terms,
  mapper: CodeMapper,
  place: Place,
): Distribution & { costs: PlacedCost[] } {
  const faultsBefore = place.faults.count;
  const costs = joined(
    payment.earnings.map((earning, index) => distributeEarning(earning, mapper, within(place, `earnings[${index}]`))),
  );
  const base = place.faults.count === faultsBefore ? employerBase(costs) : undefined;

  const items: ItemAmount[] = (payment.deductions ?? []).map(({ item, amount }, index) => {
    checkItem(terms, item, within(place, `deductions[${index}].item`));
    return { item, amount: parseAmount(amount) };
  });
  const net = parseAmount(payment.net);
  const gross = totalOf(payment.earnings.map(({ amount }) => ({ amount: parseAmount(amount) })));
  checkNet(gross, totalOf(items), net, within(place, 'net'));

  payment.employer?.forEach((line, index) => {
    const at = within(place, `employer[${index}]`);
    const item = checkItem(terms, line.item, within(at, 'item'));
    const amount = parseAmount(line.amount);
    if (namesAccount(line))
      costs.push(...charged(line, amount, mapper, at).map((cost) => ({ ...cost, item: line.item })));
    else costs.push(...followWages(line, item, base, at));
    items.push({ item: line.item, amount, employer: true });
  });
  return { costs, items, net };
}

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

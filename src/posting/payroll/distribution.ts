// How one payment is spread over accounts and items.
import { isSalaryAccount, staffOf, withObject } from '../../core/account-codes.js';
import type { Line } from '../../core/entries.js';
import type { Faults } from '../../core/errors.js';
import { type Cents, displayAmount, parseAmount, subtract, totalOf, totalsBy, ZERO } from '../../core/money.js';
import { formatWeight, HUNDRED_PERCENT, parseWeight, splitOver } from '../../core/split.js';
import type { Earning, EmployerLine, Payment, Share } from './run-request.js';
import type { Item, Terms } from './terms.js';

/** Wages, or with an `item`, the employer's cost of it. */
export interface Cost extends Line {
  item?: string;
  /** The ledger chose this account, from the wages that the cost followed. */
  derived?: boolean;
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

export const within = (place: Place, step: string): Place => ({
  ...place,
  path: place.path ? `${place.path}.${step}` : step,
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

export function distributeEarning({ account, amount, split }: Earning, { faults, whose, path }: Place): PlacedCost[] {
  if (account !== undefined && split === undefined)
    return [{ account, amount: parseAmount(amount), path: `${path}.account` }];
  if (split === undefined || account !== undefined) {
    faults.add(
      'INVALID_REQUEST',
      path,
      `${whose}: the earning of ${amount} needs an account or a split. Give exactly one of them.`,
    );
    return [];
  }
  const why = whySplitIsInvalid(split);
  if (why) faults.add('INVALID_SPLIT', `${path}.split`, `${whose}: the split of ${amount} ${why}.`);
  // A bad split still gives its accounts, with no amounts, so that faults in them are found too.
  return splitOver(why ? ZERO : parseAmount(amount), split, weightOf).map(([share, part], index) => ({
    account: share.account,
    amount: part,
    path: `${path}.split[${index}].account`,
  }));
}

/**
 * The accounts that an employer's cost follows: those with positive gross. A reimbursement paid with the wages
 * draws none, unless the payment has no salary account at all.
 */
export function employerBase(wages: readonly Line[]): Line[] {
  const positive = [...totalsBy(wages, (line) => line.account)]
    .filter(([, amount]) => amount > 0)
    .map(([account, amount]) => ({ account, amount }));
  const salaries = positive.filter((line) => isSalaryAccount(line.account));
  return salaries.length > 0 ? salaries : positive;
}

/** Splits an amount by wages, onto the same accounts with their object replaced. */
export function followWages(
  amount: Cents,
  base: readonly Line[],
  objects: NonNullable<Item['employerObjects']>,
): Line[] {
  return splitOver(amount, base, (line) => line.amount)
    .filter(([, share]) => share !== 0)
    .map(([{ account }, share]) => ({ account: withObject(account, objects[staffOf(account)]), amount: share }));
}

/** `base` is missing where a fault in the earnings leaves it unknown. */
function distributeEmployerLine(
  line: EmployerLine,
  item: Item | undefined,
  base: readonly Line[] | undefined,
  place: Place,
): PlacedCost[] {
  const { faults, whose, path } = place;
  const amount = parseAmount(line.amount);
  if (line.account !== undefined) return [{ account: line.account, amount, item: line.item, path: `${path}.account` }];
  if (!item || amount === 0) return [];

  if (!item.employerObjects) {
    const message = `${whose}: item ${item.code} has no employerObjects to charge ${line.amount} to. Add them to the set-up, or name an account on this line.`;
    faults.add('NO_EMPLOYER_OBJECT', path, message);
  } else if (base?.length === 0) {
    const message = `${whose}: there is no positive gross to split the employer's ${line.amount} of ${item.code} over. Name an account on this line.`;
    faults.add('INVALID_SPLIT', path, message);
  } else if (base) {
    return followWages(amount, base, item.employerObjects).map(({ account, amount: share }) => ({
      account,
      amount: share,
      item: item.code,
      derived: true,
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

export function distribute(payment: Payment, terms: Terms, place: Place): Distribution & { costs: PlacedCost[] } {
  const faultsBefore = place.faults.count;
  const costs = payment.earnings.flatMap((earning, index) =>
    distributeEarning(earning, within(place, `earnings[${index}]`)),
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
    costs.push(...distributeEmployerLine(line, checkItem(terms, line.item, within(at, 'item')), base, at));
    items.push({ item: line.item, amount: parseAmount(line.amount), employer: true });
  });
  return { costs, items, net };
}

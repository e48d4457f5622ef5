import { compareText } from '../../../core/collections.js';
import { type Cents, displayAmount, sum, ZERO } from '../../../core/money.js';

export interface Difference {
  /** The account, and its month where the proof goes month by month. */
  subject: string;
  left: Cents;
  right: Cents;
}

/** Two figures that are stored apart and must agree, in total and account by account. */
export interface Proof {
  check: string;
  left: Cents;
  right: Cents;
  differences: Difference[];
}

export type Totals = ReadonlyMap<string, Cents>;

export function differencesBetween(left: Totals, right: Totals): Difference[] {
  const found: Difference[] = [];
  for (const [subject, amount] of left) {
    const other = right.get(subject) ?? ZERO;
    if (amount !== other) found.push({ subject, left: amount, right: other });
  }
  for (const [subject, amount] of right) {
    if (amount !== 0 && !left.has(subject)) found.push({ subject, left: ZERO, right: amount });
  }
  return found.sort((one, other) => compareText(one.subject, other.subject));
}

export function compare(check: string, left: Totals, right: Totals): Proof {
  return { check, left: sum(left.values()), right: sum(right.values()), differences: differencesBetween(left, right) };
}

export const holds = (proof: Proof): boolean => proof.left === proof.right && proof.differences.length === 0;

export function describeDifference({ subject, left, right }: Difference): string {
  return `${subject}: ${displayAmount(left)} against ${displayAmount(right)}`;
}

export function describeFailure(proof: Proof): string {
  return `${proof.check}. ${proof.differences.map(describeDifference).join('; ')}`;
}

export function mapTotals(totals: Totals, change: (amount: Cents) => Cents): Totals {
  return new Map([...totals].map(([subject, amount]) => [subject, change(amount)]));
}

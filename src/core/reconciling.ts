// The arithmetic of a cash reconciliation, which the console repeats as a treasurer types.
import { type Cents, negate, parseAmount, sum } from './money.js';

type Amounts = readonly { amount: string }[];

export interface Balances {
  depositories: Amounts;
  inTransit: string;
  outstandingChecks: string;
  adjustments: Amounts;
  investments: Amounts;
  cashOnHand: Amounts;
}

export const totalEntered = (items: Amounts): Cents => sum(items.map(({ amount }) => parseAmount(amount)));

export function totalBalancesOf(entered: Balances, ledgerAdjustment: Cents): Cents {
  return sum([
    totalEntered([...entered.depositories, ...entered.adjustments, ...entered.investments, ...entered.cashOnHand]),
    parseAmount(entered.inTransit),
    negate(parseAmount(entered.outstandingChecks)),
    ledgerAdjustment,
  ]);
}

/** Names the adjustment for what a bank has and the books lack. */
export const notInBooksName = (bank: string): string => `At bank ${bank}, not in the books`;

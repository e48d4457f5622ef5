// A reconciliation as it is being typed. Its sums are the server's own, from core.
import { formatAmount, subtract } from '../../core/money.js';
import { notInBooksName, totalBalancesOf } from '../../core/reconciling.js';
import type { Answer } from '../api/types.js';
import { isFigure } from '../forms/fields.js';
import { centsOf } from '../ui/amount.js';

export type Saved = Answer<'/reconciliations/{period}'>;
export type Outstanding = Answer<'/reconciliations/{period}/outstanding'>;

const LISTS = ['depositories', 'adjustments', 'investments', 'cashOnHand', 'clearance'] as const;
export type Entered = Pick<Saved, (typeof LISTS)[number] | 'inTransit' | 'outstandingChecks'>;

/** While it `follows`, the matching gives what is in transit and outstanding, and adds its own adjustments. */
export type Draft = Entered & { follows: boolean };

export const CASH_ON_HAND = { petty: 'Petty cash', change: 'Change cash', 'fiscal-agent': 'Cash with a fiscal agent' };

/** Without a statement of a bank that counts, the matching knows of nothing outstanding. */
export const canFollow = ({ banks }: Outstanding): boolean => banks.some(({ clearance }) => !clearance);

export function enteredOf(given: Entered & { follows?: boolean }, books: Outstanding): Entered {
  const { depositories, investments, cashOnHand, clearance, follows } = given;
  const { inTransit, outstandingChecks } = follows ? books : given;
  const adjustments = follows ? [...given.adjustments, ...books.adjustments] : given.adjustments;
  return { depositories, inTransit, outstandingChecks, adjustments, investments, cashOnHand, clearance };
}

export function following(entered: Entered, { ledgerBanks }: Outstanding): Draft {
  const fromMatching = ledgerBanks.map(({ bank }) => notInBooksName(bank));
  return {
    ...entered,
    adjustments: entered.adjustments.filter(({ name }) => !fromMatching.includes(name)),
    follows: true,
  };
}

export function isSame(left: Entered, right: Entered): boolean {
  const rowsOf = (rows: readonly object[]): string[] =>
    rows.map((row) => JSON.stringify(Object.entries(row).sort())).sort();
  const textOf = (entered: Entered): string =>
    JSON.stringify([entered.inTransit, entered.outstandingChecks, LISTS.map((list) => rowsOf(entered[list]))]);
  return textOf(left) === textOf(right);
}

export const agreesWithMatching = (entered: Entered, books: Outstanding): boolean =>
  isSame(entered, enteredOf(following(entered, books), books));

/** A new month takes last month's names. Its balances are left to be read from the statements, or it would prove nothing. */
export function firstDraft(books: Outstanding, saved: Saved | null, previous: Saved | null): Draft {
  if (saved) {
    const entered = enteredOf(saved, books);
    return canFollow(books) && agreesWithMatching(entered, books)
      ? following(entered, books)
      : { ...entered, follows: false };
  }
  const emptied = <Row extends object>(rows: readonly Row[]): (Row & { amount: string })[] =>
    rows.map((row) => ({ ...row, amount: '' }));
  const banks = (clearance: boolean): { name: string }[] =>
    books.ledgerBanks
      .filter((bank) => bank.clearance === clearance && bank.amount !== '0.00')
      .map(({ name }) => ({ name }));
  return {
    depositories: emptied(previous?.depositories ?? banks(false)),
    inTransit: '0.00',
    outstandingChecks: '0.00',
    adjustments: [],
    investments: emptied(previous?.investments ?? []),
    cashOnHand: previous?.cashOnHand ?? [],
    clearance: emptied(previous?.clearance ?? banks(true)),
    follows: canFollow(books),
  };
}

export interface Proved {
  totalBalances: string;
  fundBalance: string;
  difference: string;
}

/** Nothing, until every amount that counts has been given. */
export function prove(entered: Entered, { ledgerAdjustment, fundBalance }: Outstanding): Proved | undefined {
  const counted = LISTS.flatMap((list) => (list === 'clearance' ? [] : entered[list].map(({ amount }) => amount)));
  if (![entered.inTransit, entered.outstandingChecks, ...counted].every(isFigure)) return undefined;
  const total = totalBalancesOf(entered, centsOf(ledgerAdjustment));
  return {
    totalBalances: formatAmount(total),
    fundBalance,
    difference: formatAmount(subtract(total, centsOf(fundBalance))),
  };
}

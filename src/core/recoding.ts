import { cashAccountOf, kindOf, underCashAccount } from './account-codes.js';

/** Two accounts that merge, or a whole cash account that moves. */
export interface Change {
  from: string;
  to: string;
  fiscalYear: number;
}

function follow(code: string, from: string, to: string): string {
  if (code === from) return to;
  return kindOf(from) === 'cash' && cashAccountOf(code) === from ? underCashAccount(code, to) : code;
}

/** The account changes that are in force in one fiscal year. No line is rewritten: figures are regrouped as they are read. */
export class Recoding {
  private readonly changes: readonly Change[];
  private readonly later: readonly Change[];

  constructor(all: readonly Change[], fiscalYear: number) {
    this.changes = all
      .filter((change) => change.fiscalYear <= fiscalYear)
      .sort((left, right) => left.fiscalYear - right.fiscalYear);
    this.later = all.filter((change) => change.fiscalYear > fiscalYear);
  }

  /** Whether it is under the code that a cash account moves to in a later year, and so has nothing to show yet. */
  isYetToCome(code: string): boolean {
    return this.later.some(({ to }) => to === cashAccountOf(code));
  }

  /** The codes that changes have ended, and those that later moves begin. A cash account stands for all beneath it. */
  outOfUse(): string[] {
    const ended = this.changes.map(({ from }) => from);
    return [...ended, ...this.later.map(({ to }) => to).filter((to) => kindOf(to) === 'cash')];
  }

  /** The code under which a code's lines are shown. */
  shown(code: string): string {
    return this.changes.reduce((current, { from, to }) => follow(current, from, to), code);
  }

  /** The codes that a code becomes, one change after another. */
  successors(code: string): string[] {
    const codes = [code];
    for (const { from, to } of this.changes) codes.push(follow(codes.at(-1) ?? code, from, to));
    return [...new Set(codes)].slice(1);
  }

  /** Every code whose lines are shown with this one's, whether or not it has an account. */
  sources(code: string): string[] {
    if (this.changes.length === 0) return [code];
    const shown = this.shown(code);
    const found = new Set([shown]);
    for (const { from, to } of this.changes.toReversed())
      for (const each of [...found]) found.add(follow(each, to, from));
    return [...found].filter((each) => this.shown(each) === shown);
  }

  /** The expenditure accounts that have been merged into others, under each code that they have had. */
  merged(): string[] {
    return [
      ...new Set(
        this.changes.filter(({ from }) => kindOf(from) === 'expenditure').flatMap(({ from }) => this.sources(from)),
      ),
    ];
  }
}

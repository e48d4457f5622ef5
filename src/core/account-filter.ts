// Selecting accounts by their dimensions: `include=fund:006,opu:00#&exclude=object:1*`.

import { Type } from 'typebox';
import {
  appropriationOf,
  cashAccountOf,
  DIMENSIONS,
  type Dimension,
  dimensionsOf,
  kindOf,
  WIDTHS,
} from './account-codes.js';
import { about, Faults, type Reason } from './errors.js';
import { LIMITS } from './limits.js';
import { matchesPattern } from './wildcards.js';
import { List } from './wire.js';

const Selectors = List(
  Type.String({
    maxLength: LIMITS.name,
    description: 'dimensions joined by commas, such as "fund:4*,object:510..549"',
  }),
  LIMITS.selectors,
  0,
);
export const ACCOUNT_FILTER = { include: Type.Optional(Selectors), exclude: Type.Optional(Selectors) };

export interface AccountSelection {
  include?: readonly string[];
  exclude?: readonly string[];
  /** Only these accounts, and those beneath them. */
  account?: readonly string[];
}

type Condition = { dimension: Dimension; holds(value: string): boolean };

/** A condition, or what is wrong with it. */
function readCondition(text: string): Condition | Reason {
  const [, name, written] = /^\s*([a-z]+):([0-9a-z*%@#.]+)\s*$/i.exec(text) ?? [];
  const dimension = DIMENSIONS.find((each) => each === name?.toLowerCase());
  if (!dimension || !written)
    return {
      cause: 'is not a dimension and a pattern.',
      remedy: `Write one of ${DIMENSIONS.join(', ')}, as in fund:4*.`,
    };
  const pattern = written.toUpperCase();
  if (!pattern.includes('.')) return { dimension, holds: (value) => matchesPattern(pattern, value) };

  const width = WIDTHS[dimension];
  const [, low, high] = new RegExp(`^([0-9A-Z]{${width}})\\.\\.([0-9A-Z]{${width}})$`).exec(pattern) ?? [];
  if (!low || !high)
    return {
      cause: 'is not a range.',
      remedy: `Give both ends all ${width} characters and no wildcards, as in object:510..549.`,
    };
  if (low > high) return { cause: 'runs backwards.', remedy: `Write ${dimension}:${high}..${low}.` };
  return { dimension, holds: (value) => value >= low && value <= high };
}

export class AccountFilter {
  private readonly include: Condition[][];
  private readonly exclude: Condition[][];
  private readonly within: ReadonlySet<string>;

  constructor({ include = [], exclude = [], account }: AccountSelection) {
    this.within = new Set(account);
    const faults = new Faults();
    const read = (selectors: readonly string[], path: string): Condition[][] =>
      selectors.map((selector) =>
        selector.split(',').flatMap((text) => {
          const condition = readCondition(text);
          if ('holds' in condition) return [condition];
          faults.add('INVALID_REQUEST', path, about(`In ${path}, "${text}"`, condition));
          return [];
        }),
      );
    this.include = read(include, 'include');
    this.exclude = read(exclude, 'exclude');
    faults.stop();
  }

  /**
   * An account is in if it matches any include, or there is none, and then no exclude.
   * A dimension that it lacks never matches. It may go by several codes.
   */
  selects(...codes: string[]): boolean {
    if (this.within.size > 0) {
      const above = codes.filter((code) => kindOf(code) === 'expenditure').map(appropriationOf);
      // An appropriation that is named is one more code that its accounts go by.
      codes.push(...above.filter((code) => this.within.has(code)));
      if (!codes.some((code) => this.within.has(code) || this.within.has(cashAccountOf(code)))) return false;
    }
    if (this.include.length + this.exclude.length === 0) return true;
    const matches = (conditions: readonly Condition[]): boolean =>
      codes
        .map(dimensionsOf)
        .some((dimensions) =>
          conditions.every(
            ({ dimension, holds }) => dimensions[dimension] !== undefined && holds(dimensions[dimension]),
          ),
        );
    return (this.include.length === 0 || this.include.some(matches)) && !this.exclude.some(matches);
  }
}

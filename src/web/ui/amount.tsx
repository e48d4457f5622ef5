import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { type Cents, cents, formatAmount, subtract, sum } from '../../core/money.js';
import { showAmount } from '../words.js';

/** A figure of an answer, which has two decimals and may be larger than any one amount. */
export const centsOf = (figure: string): Cents => cents(Number(figure.replace('.', '')));
export const totalOf = (figures: readonly (string | null | undefined)[]): string =>
  formatAmount(sum(figures.map((figure) => centsOf(figure ?? '0.00'))));
export const sumOf = (rows: readonly { amount: string | null }[]): string => totalOf(rows.map(({ amount }) => amount));
export const less = (figure: string, other: string): string => formatAmount(subtract(centsOf(figure), centsOf(other)));

/** With `href`, it drills down. */
export function Amount({ of, href }: { of: string | null | undefined; href?: string }): ReactNode {
  if (of === null || of === undefined) return null;
  const className = `amount${of.startsWith('-') ? ' negative' : of === '0.00' ? ' zero' : ''}`;
  return href ? (
    <Link className={className} href={href}>
      {showAmount(of)}
    </Link>
  ) : (
    <span className={className}>{showAmount(of)}</span>
  );
}

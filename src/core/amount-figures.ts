// The two comparisons that many faults and warnings are about.
import { type Cents, formatAmount, subtract } from './money.js';

export function shortfall(available: Cents, requested: Cents): Record<'available' | 'requested' | 'short', string> {
  return {
    available: formatAmount(available),
    requested: formatAmount(requested),
    short: formatAmount(subtract(requested, available)),
  };
}

export function mismatch(expected: Cents, actual: Cents): Record<'expected' | 'actual' | 'difference', string> {
  return {
    expected: formatAmount(expected),
    actual: formatAmount(actual),
    difference: formatAmount(subtract(actual, expected)),
  };
}

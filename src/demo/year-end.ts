// Each month's bank reconciliation, and what the H collection needs besides the books.
import { glBalances, putReconciliation } from '../banking/reconciliations.js';
import { addMonths, firstPeriod, lastDay } from '../core/dates.js';
import { add, type Cents, formatAmount, subtract, ZERO } from '../core/money.js';
import { putCase } from '../emis/cases.js';
import { putBuilding, putDistrictProfile } from '../emis/profiles.js';
import type { Books } from '../ledger/books.js';
import { dollars, type Story } from './story.js';

const PETTY_CASH = dollars(500);

/**
 * There is no bank, so each statement is worked back from the ledger. June's stays balanced through the demo's last
 * payroll, which is not settled and so moves nothing out of the operating account.
 */
export function planReconciliations(story: Story, books: () => Books): void {
  for (let month = 0; month < 12; month += 1) {
    const period = addMonths(firstPeriod(story.fiscalYear), month);
    const [inTransit, outstanding] = [story.about(dollars(1900), 60), story.about(dollars(61_000), 40)];
    story.on(lastDay(period), (submit) => {
      const balances = glBalances(books(), period);
      const balanceOf = (code: string): Cents => balances.find((each) => each.code === code)?.amount ?? ZERO;
      const atBank = subtract(add(balanceOf('200'), outstanding), add(inTransit, PETTY_CASH));
      return submit(putReconciliation, {
        period,
        depositories: [{ name: 'Invented Trust Bank', amount: formatAmount(atBank) }],
        inTransit: formatAmount(inTransit),
        outstandingChecks: formatAmount(outstanding),
        investments: [{ kind: 'other', name: 'Imaginary investment pool', amount: formatAmount(balanceOf('210')) }],
        cashOnHand: [{ kind: 'petty', amount: formatAmount(PETTY_CASH) }],
        clearance: balances
          .filter(({ clearance }) => clearance)
          .map(({ name, amount }) => ({ name, amount: formatAmount(amount) })),
      });
    });
  }
}

const BUILDINGS = [
  { opu: '001', squareFeet: 68_400, transportPercent: '44.5', lunchroomPercent: '41' },
  { opu: '002', squareFeet: 57_900, transportPercent: '30', lunchroomPercent: '26.5' },
  { opu: '003', squareFeet: 112_300, transportPercent: '25.5', lunchroomPercent: '32.5' },
];

export function planFiling(story: Story): void {
  const { fiscalYear } = story;
  story.on(story.day(6, 30), async (submit) => {
    await submit(putDistrictProfile, { fiscalYear, centralOfficeSquareFeet: 4200, itcIrn: '000099' });
    for (const building of BUILDINGS) await submit(putBuilding, { fiscalYear, ...building });
    await submit(putCase, {
      fiscalYear,
      number: `${fiscalYear - 2}-CV-0417`,
      court: 'Nowhere County Common Pleas',
      parties: [
        { type: 'P', name: 'Board of Education' },
        { type: 'D', name: 'Leaky Roofs, Inc.' },
      ],
      capacity: 'P',
      expenseToDate: '21480.00',
      expenseThisYear: '12930.00',
      description:
        "The board seeks the cost of replacing the middle school gymnasium's roof, which failed under warranty.",
    });
  });
}

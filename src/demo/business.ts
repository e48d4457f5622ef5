// The district's other business: taxes and grants in, bills out.
import { applyRate, type Cents, formatAmount } from '../core/money.js';
import { postDisbursement } from '../posting/treasury/disbursements.js';
import { postReceipt } from '../posting/treasury/receipts.js';
import { BILLS, INCOME } from './chart.js';
import { dollars, type Story } from './story.js';

const monthly = (yearly: number, months: readonly number[]): Cents =>
  applyRate(dollars(yearly), { parts: 1, of: months.length });

export function planBusiness(story: Story): void {
  for (const [account, , receivedFrom, yearly, months] of INCOME) {
    for (const month of months) {
      const date = story.day(month, story.roll(2, 12));
      const lines = [{ account, amount: formatAmount(story.about(monthly(yearly, months), 4)) }];
      story.on(date, (submit) => submit(postReceipt, { date, receivedFrom, lines }));
    }
  }
  for (const [account, , payee, yearly, months] of BILLS) {
    for (const month of months) {
      const date = story.day(month, story.roll(13, 27));
      // Debt service is known to the cent.
      const lines = [
        { account, amount: formatAmount(story.about(monthly(yearly, months), account.startsWith('002') ? 0 : 8)) },
      ];
      story.on(date, (submit) => submit(postDisbursement, { date, payee, checkNumber: story.nextCheck(), lines }));
    }
  }
}

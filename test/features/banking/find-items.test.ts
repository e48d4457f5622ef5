// Matching reads only the documents that a request is about. The whole history is what it is held to.
import { expect, test } from 'vitest';
import { addDays } from '../../../src/core/dates.js';
import { bookItems, isOpen } from '../../../src/features/banking/book-items.js';
import { findItems, matcherFor } from '../../../src/features/banking/find-items.js';
import { Matcher } from '../../../src/features/banking/matcher.js';
import { dice } from '../../support/dice.js';
import { disbursement, receipt, SUPPLIES, smallDistrict, TAXES } from '../../support/district.js';
import { cook, run, teacher, voiding } from '../../support/payroll.js';
import { csv, IMPORT } from './files.js';

/** Fourteen months of business, some of it undone or reissued long after, and some of it cleared. */
async function busyDistrict() {
  const { roll, chance, amount } = dice(11);
  const d = await smallDistrict();
  const atBank = [];
  for (let number = 1; number <= 60; number += 1) {
    const [date, size, isIn] = [addDays('2025-07-05', roll(0, 330)), amount(100, 104), chance(35)];
    const checkNumber = !isIn && chance(60) ? `00${number % 45}1` : undefined;
    const { id } = await (isIn
      ? d.post('/receipts', receipt(date, { [TAXES]: size }))
      : d.post('/disbursements', disbursement(date, { [SUPPLIES]: size }, { checkNumber })));
    const undo = isIn ? `/receipts/${id}/reverse` : `/disbursements/${id}/void`;
    if (chance(30)) await d.post(undo, { date: addDays(date, roll(0, 90)) });
    if (chance(40)) atBank.push([date, isIn ? size : `-${size}`, checkNumber, ''].join());
  }
  const paychecks = ['C', 'D', 'E'].map((id, index) => ({ ...cook(id), checkNumber: `90${index}` }));
  await d.post('/payroll/runs', run('R', [teacher('A'), teacher('B'), ...paychecks]));
  await d.post('/payroll/runs/R/payments/C/reissue', { date: '2026-01-20', checkNumber: '910' });
  await d.post('/payroll/runs/R/payments/A/reissue', { date: '2026-03-30', checkNumber: '911' });
  for (const id of ['B', 'C', 'D']) await d.post(`/payroll/runs/R/payments/${id}/void`, voiding('2026-06-10'));
  expect((await d.post(IMPORT, csv(...atBank))).matched).toBeGreaterThan(5);
  return d.service.districts.books(d.irn).db;
}

test.each(['200', '200.01'])('bank %s: what is found for one item or line is what all history gives', async (bank) => {
  const db = await busyDistrict();
  const all = bookItems(db, bank);
  const whole = new Matcher(all);
  const advice = (matcher, line) => [matcher.suggestions(line), matcher.flag(line), [...matcher.sure([line]).keys()]];
  expect(all.filter(isOpen).length).toBeGreaterThan(3);
  expect(all.filter((item) => !isOpen(item)).length).toBeGreaterThan(2);

  for (const item of all) {
    expect([...findItems(db, bank, [item.id]).values()]).toEqual([item]);
    for (const days of [-31, 0, 31, 200]) {
      const checkNumber = days === 31 ? null : (item.check?.number.replace(/^0+/, '') ?? null);
      const line = { date: addDays(item.date, days), amount: item.amount, checkNumber, held: false };
      expect(advice(matcherFor(db, bank, [line]), line)).toEqual(advice(whole, line));
    }
  }
  expect(findItems(db, bank, ['C999', 'D999', 'D1.7']).size).toBe(0);
});

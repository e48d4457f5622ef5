// What is open or outstanding is found from a few documents. The whole history is what it is held to.
import { expect, test } from 'vitest';
import { addDays, lastDay } from '../../../src/core/dates.js';
import { formatAmount, totalOf } from '../../../src/core/money.js';
import { bookItems, isCancelled, isOpen } from '../../../src/features/banking/book-items.js';
import { balanceFaults, replaceKeptBalances } from '../../../src/ledger/balances/recount.js';
import { dice } from '../../support/dice.js';
import { disbursement, receipt, SUPPLIES, smallDistrict, TAXES } from '../../support/district.js';
import { cook, run, teacher, voiding } from '../../support/payroll.js';
import { plansDuring } from '../../support/query-plans.js';
import { csv, IMPORT } from './files.js';

const BANKS = ['200', '200.01'];
const dbOf = (d) => d.service.districts.books(d.irn).db;
const idsOf = (items) => items.map(({ id }) => id);
const openIds = async (d, bank) => idsOf((await d.get(`/banks/${bank}/open-items?limit=1000`)).items);

/** Enough history, all of it cleared in July, that the rest is read document by document. */
async function districtWithHistory() {
  const d = await smallDistrict();
  await Promise.all(Array.from({ length: 150 }, () => d.post('/receipts', receipt('2025-07-02', { [TAXES]: '1.00' }))));
  for (const bank of BANKS) await d.act(`/banks/${bank}/match`, {});
  await d.post('/bank-matches', { bank: '200', items: await openIds(d, '200'), clearedOn: '2025-07-03' });
  return d;
}

function outstandingByHistory(d, bank, end) {
  const all = bookItems(dbOf(d), bank);
  const matches = d.sqlite().prepare('select id from bank_matches where cleared_on <= ?').pluck().all(end);
  const counts = (id) => matches.includes(id) && !all.some(({ matchId, date }) => matchId === id && date > end);
  const lines = d
    .sqlite()
    .prepare('select id, match_id as matchId from bank_transactions where bank = ? and date <= ? order by date, id');
  return {
    items: idsOf(all.filter((item) => item.date <= end && !counts(item.matchId) && !isCancelled(item, end))),
    notInBooks: idsOf(lines.all(bank, end).filter(({ matchId }) => !counts(matchId))),
  };
}

test.each([2, 3])(
  'whatever is posted, undone, matched and unmatched, nothing open is missed (seed %i)',
  async (seed) => {
    const { roll, chance, amount } = dice(seed);
    const d = await districtWithHistory();
    const one = (list) => list[roll(0, list.length - 1)];
    const undoings: string[] = [];
    const matches: number[] = [];
    /** Many are refused, such as the void of a check that has cleared. */
    async function attempt(path, body, undo?) {
      const { status, body: made } = await d.request('POST', path, body);
      expect(status).toBeLessThan(500);
      if (status === 201 && undo) undoings.push(undo(made.id));
      return status === 201 ? made : undefined;
    }
    const paychecks = ['C', 'D'].map((id, index) => ({ ...cook(id), checkNumber: `90${index}` }));
    await d.post('/payroll/runs', run('R', [teacher('A'), teacher('B'), ...paychecks]));

    for (let step = 0; step < 70; step += 1) {
      const [date, size, bank] = [addDays('2025-11-20', step + roll(0, 6)), amount(100, 104), one(BANKS)];
      const payment = `/payroll/runs/R/payments/${one(['A', 'B', 'C', 'D'])}`;
      const unmatched = bookItems(dbOf(d), bank).filter(({ matchId }) => matchId === undefined);
      await one([
        () => attempt('/receipts', receipt(date, { [TAXES]: size }), (id) => `/receipts/${id}/reverse`),
        () => {
          const checkNumber = chance(60) ? String(step) : undefined;
          return attempt(
            '/disbursements',
            disbursement(date, { [SUPPLIES]: size }, { checkNumber }),
            (id) => `/disbursements/${id}/void`,
          );
        },
        () =>
          attempt(`${payment}/reissue`, { date, checkNumber: `1${step}0` }, (id) => `/payroll/reissues/${id}/reverse`),
        () => attempt(`${payment}/void`, voiding(date), (id) => `/payroll/voids/${id}/reverse`),
        () => undoings.length > 0 && attempt(undoings.pop(), { date }),
        async () => {
          if (unmatched.length === 0) return;
          const items = [...new Set([one(unmatched), one(unmatched)])];
          const made = await attempt('/bank-matches', {
            bank,
            items: idsOf(items),
            clearedOn: addDays(date, roll(-30, 30)),
          });
          if (made) matches.push(made.id);
        },
        () => {
          const items = unmatched.slice(-1);
          const line = [
            addDays(date, roll(-20, 20)),
            formatAmount(totalOf(items) || 700),
            items[0]?.check?.number,
            step,
          ];
          return attempt(IMPORT.replace('200', bank), csv(line.join()));
        },
        () => matches.length > 0 && d.delete(`/bank-matches/${matches.splice(roll(0, matches.length - 1), 1)}`),
        () => d.act(`/banks/${bank}/match`, {}),
      ])();

      for (const each of BANKS)
        expect((await openIds(d, each)).sort()).toEqual(idsOf(bookItems(dbOf(d), each).filter(isOpen)).sort());
      const period = one(['2025-11', '2025-12', '2026-01']);
      for (const { bank: each, items, notInBooks } of (await d.get(`/reconciliations/${period}/outstanding`)).banks)
        expect({ items: idsOf(items), notInBooks: idsOf(notInBooks) }).toEqual(
          outstandingByHistory(d, each, lastDay(period)),
        );
    }
    expect(balanceFaults(dbOf(d))).toEqual([]);
    const undone = d
      .sqlite()
      .prepare('select count(*) from documents where reverses in (select document_id from payment_events)');
    expect(undone.pluck().get()).toBeGreaterThan(0);
    const plans = await plansDuring(async () => {
      await openIds(d, '200');
      await d.get('/reconciliations/2026-01/outstanding');
    });
    expect(plans.filter(({ step }) => /lines_by_month|^SCAN (documents|entries|checks|bank_)/.test(step))).toEqual([]);
  },
);

test('verify finds an open document that is not kept, and rebuild mends it', async () => {
  const d = await districtWithHistory();
  const { id } = await d.post('/receipts', receipt('2025-08-04', { [TAXES]: '5.00' }));
  await d.act('/banks/200/match', {});
  d.tamper('delete from unmatched_documents');
  expect(balanceFaults(dbOf(d))).toEqual([`Bank 200: ${id} is not matched, and is not kept as open.`]);
  replaceKeptBalances(dbOf(d));
  expect([balanceFaults(dbOf(d)), await openIds(d, '200')]).toEqual([[], [id]]);
});

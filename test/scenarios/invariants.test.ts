import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  COOKS,
  CUSTODIANS,
  MEALS,
  SUPPLIES,
  smallDistrict,
  TAXES,
  TEACHERS,
  TUTORS,
  toAmount,
  toCents,
} from '../support/district.js';
import { payment, run } from '../support/payroll.js';

const PERIODS = ['2025-07', '2025-12', '2026-01', '2026-06', '2026-07'];
const date = fc
  .tuple(fc.constantFrom(...PERIODS), fc.integer({ min: 10, max: 28 }))
  .map(([period, day]) => `${period}-${day}`);
const amount = (min) => fc.integer({ min, max: 500_000 }).map(toAmount);
const salary = fc.constantFrom(TEACHERS, CUSTODIANS, COOKS, TUTORS);
const account = fc.oneof(salary, fc.constantFrom(SUPPLIES, TAXES, MEALS));
const someLines = (min) => fc.array(fc.record({ account, amount: amount(min) }), { minLength: 1, maxLength: 4 });
const funding = fc.constantFrom('due-to-from', 'cash');

const step = fc.oneof(
  fc.tuple(date, someLines(-9000)).map(([on, lines]) => ['/receipts', { date: on, receivedFrom: 'Payer', lines }]),
  fc.tuple(date, someLines(0)).map(([on, lines]) => ['/disbursements', { date: on, payee: 'Payee', lines }]),
  fc.tuple(date, account, account, amount(1), funding).map(([on, to, from, moved, interfund]) => [
    '/entries',
    {
      date: on,
      memo: 'Recode',
      interfund,
      lines: [
        { account: to, debit: moved },
        { account: from, credit: moved },
      ],
    },
  ]),
  fc.tuple(date, salary, salary, amount(10_000)).map(([checkDate, first, second, gross]) => {
    const earning = {
      amount: gross,
      split: [
        { account: first, hours: '7' },
        { account: second, hours: '4' },
      ],
    };
    return [
      '/payroll/runs',
      run('', [payment('1', [earning], { FIT: '31.07', STRS: '14.03' }, { MED: '7.77' })], { checkDate }),
    ];
  }),
  fc
    .tuple(fc.constantFrom('/payroll/settlements', '/interfund/settlements'), date)
    .map(([path, on]) => [path, { date: on }]),
);

const cashAccountOf = (code) =>
  `${code.slice(0, 3)}-${/^\d{3}(-\d{4}(-\d{3})?)?-(9\w{3})(-|:|$)/.exec(code)?.[3] ?? '0000'}`;
const signed = ({ debit, credit }) => (debit ? toCents(debit) : -toCents(credit));
const total = (lines) => lines.reduce((sum, line) => sum + signed(line), 0n);

test('any mix of documents keeps the invariants, and FINSUMM is what the entries add up to', async () => {
  const property = fc.asyncProperty(
    funding,
    fc.array(step, { minLength: 8, maxLength: 25 }),
    async (regular, steps) => {
      const d = await smallDistrict({ setup: { funding: { regular } } });
      const entries = (await d.get('/opening-balances')).items.flatMap((document) => document.entries);
      for (const [index, [path, body]] of steps.entries()) {
        const reply = await d.request(
          'POST',
          path,
          path === '/payroll/runs' ? { ...body, reference: `R${index}`, payGroup: `G${index}` } : body,
        );
        if (reply.body.code === 'NOTHING_TO_SETTLE') continue;
        expect(reply.status, reply.body.detail).toBe(201);
        entries.push(...reply.body.entries);
      }

      for (const { lines } of entries) {
        for (const { account: code } of lines)
          expect(total(lines.filter((line) => cashAccountOf(line.account) === cashAccountOf(code)))).toBe(0n);
        expect(total(lines.filter((line) => /:(391|630)$/.test(line.account)))).toBe(0n);
      }
      for (const period of PERIODS) {
        const soFar = entries.filter((entry) => entry.date <= `${period}-31`).flatMap((entry) => entry.lines);
        for (const row of (await d.report('finsumm', period)).rows) {
          const held = soFar.filter(
            (line) => line.account.startsWith(`${row.account}:`) && !line.account.endsWith(':909'),
          );
          expect(row.fundBalance).toBe(toAmount(total(held)));
        }
        await d.expectBalanced(period);
      }
    },
  );
  await fc.assert(property, { seed: 20_251_128, numRuns: 20 });
});

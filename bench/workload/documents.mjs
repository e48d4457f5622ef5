// The bodies of requests. Each is made from a serial number alone, so every run sends the same ones.
import { listOf } from './chart.mjs';

/** A number below `limit` that looks unrelated to its neighbours'. */
const scattered = (serial, limit) => Math.floor((Math.imul(serial + 1, 0x9e3779b1) >>> 0) / (2 ** 32 / limit));
const dollars = (cents) => (cents / 100).toFixed(2);

/** One to four lines. Their accounts are `step` apart, and so in one cash account, as most documents' are. */
function linesOn(accounts, step, serial, count = 1 + (serial % 4)) {
  const first = scattered(serial, accounts.length);
  return listOf(count, (line) => ({
    account: accounts[(first + line * step) % accounts.length],
    amount: dollars(500 + scattered(serial * 7 + line, 20_000)),
  }));
}
const supplyLines = (chart, serial, count) => linesOn(chart.supplies, chart.cash.length, serial, count);
const vendor = (serial) => `Vendor ${scattered(serial, 900)}`;

/** It makes two journal lines. */
export const smallPayment = (chart, date, serial) => ({
  date,
  payee: vendor(serial),
  lines: supplyLines(chart, serial, 1),
});

export const check = (chart, date, serial) => ({
  date,
  payee: vendor(serial),
  checkNumber: String(serial),
  lines: supplyLines(chart, serial),
});

export const receipt = (chart, date, serial, count) => ({
  date,
  receivedFrom: 'County auditor',
  lines: linesOn(chart.revenues, chart.cash.length, serial, count),
});

export const order = (chart, date, serial) => ({
  number: String(serial),
  date,
  payee: vendor(serial),
  lines: supplyLines(chart, serial),
});

export function paymentOfOrder(chart, date, serial) {
  const { number, payee, lines } = order(chart, date, serial);
  const paid = lines.map((line, index) => ({ ...line, order: { number, line: index + 1 } }));
  return { date, payee, checkNumber: number, lines: paid };
}

/** A check register as CSV, with two rows to a check. */
export function register(chart, date, firstCheck, rows) {
  const lines = listOf(rows, (row) => {
    const serial = firstCheck + (row >> 1);
    const { account, amount } = supplyLines(chart, serial, 2)[row % 2];
    return `${serial},${date},${vendor(serial)},${account},$${amount}`;
  });
  return Buffer.from(['Check Number,Date,Payee,Account,Amount', ...lines].join('\r\n'));
}

/** A plain earning, a split one, four deductions, two employer amounts and a check number. */
function payment({ salaries }, reference, index, stretched) {
  const salary = (offset) => salaries[(index + offset) % salaries.length];
  const items = (amounts) => Object.entries(amounts).map(([item, cents]) => ({ item, amount: dollars(cents) }));
  const [regular, extra] = [120_000 + scattered(index, 160_000), 5000 + scattered(index * 3, 25_000)];
  const part = (rate) => Math.round((regular + extra) * rate);
  const deductions = { FIT: part(0.1), SIT: part(0.03), MED: part(0.0145), STRS: part(0.14) };
  const paid = (cents) => ({ amount: dollars(cents), ...(stretched && { earned: dollars(Math.round(cents * 1.3)) }) });
  const split = [
    { account: salary(0), percent: '98' },
    { account: salary(7), percent: '2' },
  ];
  return {
    id: String(index),
    employeeId: `E${index}`,
    checkNumber: `${reference}-${String(index).padStart(6, '0')}`,
    earnings: [
      { account: salary(0), ...paid(regular) },
      { ...paid(extra), split },
    ],
    deductions: items(deductions),
    employer: items({ MED: deductions.MED, HEALTH: 41_200 }),
    net: dollars(Object.values(deductions).reduce((left, each) => left - each, regular + extra)),
  };
}

const NOVEMBER = { periodEnd: '2025-11-07', checkDate: '2025-11-14', accrual: { periodStart: '2025-10-27' } };

/** As bytes. Unless `cycle` says otherwise, it is a pay group of its own, and half of it accrues to October. */
export function payrollRun(chart, reference, size, { cycle = { payGroup: reference, ...NOVEMBER }, stretched } = {}) {
  const payments = listOf(size, (index) => payment(chart, reference, index, stretched));
  return Buffer.from(JSON.stringify({ reference, type: 'regular', ...cycle, payments }));
}

// What is sent, each with what the file must hold once it is stored. Amounts are in cents.
import { USUAL } from '../../bench/workload/chart.mjs';
import { payrollRun as payrollBody } from '../../bench/workload/documents.mjs';

const [TAXES] = USUAL.revenues;
const DATE = '2025-11-14';
const dollars = (cents) => `${Math.trunc(cents / 100)}.${String(cents % 100).padStart(2, '0')}`;

export function receipt(key, roll) {
  const cents = roll(1, 999_999);
  const body = { date: DATE, receivedFrom: key, lines: [{ account: TAXES, amount: dollars(cents) }] };
  return { key, path: '/receipts', body, whole: { documents: 1, payments: 0, cents } };
}

export function payrollRun(key, roll) {
  const payments = roll(2000, 5000);
  const body = String(payrollBody(USUAL, key, payments));
  const earnings = JSON.parse(body).payments.flatMap((payment) => payment.earnings);
  const cents = earnings.reduce((sum, { amount }) => sum + Math.round(Number(amount) * 100), 0);
  return { key, path: '/payroll/runs', body, whole: { documents: 1, payments, cents } };
}

export function receiptsFile(key, roll) {
  const amounts = Array.from({ length: roll(500, 1500) }, () => roll(1, 999_999));
  const rows = amounts.map((cents, index) => `${key}-${index},${DATE},${key},${TAXES},${dollars(cents)}`);
  return {
    key,
    path: '/imports/receipts',
    type: 'application/octet-stream',
    body: ['Receipt Number,Date,Received From,Account,Amount', ...rows].join('\n'),
    whole: { documents: amounts.length, payments: 0, cents: amounts.reduce((sum, cents) => sum + cents) },
  };
}

/** What a file holds of each request, by key: revenue for receipts, and salaries for runs. It uses no product code. */
export function storedByKey(client) {
  const rows = client
    .prepare(
      `select iif(type = 'receipt', party, number) as key, count(*) as documents,
         sum((select count(*) from payroll_payments where run_id = documents.id)) as payments,
         abs(sum((select sum(amount) from entries
           cross join lines on entry_id = entries.id cross join accounts on accounts.id = account_id
           where document_id = documents.id and entries.book = 'cash'
             and (code = ? or code glob '???-????-111-*')))) as cents
       from documents where type in ('receipt', 'payroll-run') group by 1`,
    )
    .all(TAXES);
  return new Map(rows.map(({ key, ...held }) => [key, held]));
}

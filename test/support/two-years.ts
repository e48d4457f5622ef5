import {
  COOKS,
  disbursement,
  GENERAL,
  GRANT,
  lines,
  MEALS,
  receipt,
  SUPPLIES,
  smallDistrict,
  TAXES,
  TEACHERS,
  TUTORS,
} from './district.js';

/** Fiscal year 2026 has a little history. August and September 2026, in fiscal year 2027, have the rest. */
export async function twoYears() {
  const d = await smallDistrict();
  await d.post('/vendors', { number: '1', name: 'Paper Co' });
  await d.post('/receipts', receipt('2026-03-02', { [TAXES]: '700.00' }));
  await d.post('/disbursements', disbursement('2026-03-03', { [SUPPLIES]: '90.00' }, { checkNumber: '10' }));
  await d.post('/transfers', { date: '2026-05-01', kind: 'advance', from: GENERAL, to: GRANT, amount: '300.00' });
  await d.post('/purchase-orders', {
    number: 'P1',
    date: '2026-06-01',
    vendor: '1',
    lines: lines({ [SUPPLIES]: '200.00', [COOKS]: '50.00' }),
  });

  await d.post('/budgets', {
    date: '2026-07-01',
    kind: 'initial',
    lines: lines({
      [TEACHERS]: '1000.00',
      [SUPPLIES]: '400.00',
      [COOKS]: '100.00',
      [TAXES]: '2000.00',
      [MEALS]: '80.00',
    }),
  });
  await d.post('/receipts', receipt('2026-08-03', { [TAXES]: '1500.00', [MEALS]: '20.00' }, { receiptNumber: 'R7' }));
  await d.post('/disbursements', disbursement('2026-08-04', { [TEACHERS]: '950.00', [TUTORS]: '10.00' }));
  const invoice = { vendor: '1', date: '2026-08-10', receivedDate: '2026-06-29' };
  const paid = await d.post('/invoices', {
    ...invoice,
    number: 'A',
    lines: [{ account: SUPPLIES, amount: '120.00', order: { number: 'P1', line: 1 } }],
  });
  await d.post('/invoices', {
    ...invoice,
    number: 'B',
    receivedDate: '2026-08-07',
    lines: lines({ [COOKS]: '15.00' }),
  });
  await d.post('/invoice-payments', { date: '2026-09-02', invoices: [paid.id], method: 'check', checkNumber: '11' });
  const { id } = await d.post(
    '/disbursements',
    disbursement('2026-09-10', { [SUPPLIES]: '7.00' }, { checkNumber: '12' }),
  );
  await d.post(`/disbursements/${id}/void`, { date: '2026-09-11' });
  await d.put('/budget-drafts/2028', { lines: lines({ [SUPPLIES]: '450.00', [TAXES]: '2100.00' }) });
  return d;
}

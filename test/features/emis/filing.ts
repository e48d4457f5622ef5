import { disbursement, receipt, SUPPLIES, smallDistrict, TAXES } from '../../support/district.js';

export const named = (...amounts) => amounts.map((amount, index) => ({ name: `Bank ${index + 1}`, amount }));

export const CASE = {
  court: 'Common Pleas',
  parties: [
    { type: 'P', name: 'Peña' },
    { type: 'D', name: 'Board of Education of Test Local' },
  ],
  capacity: 'D',
  expenseToDate: '1500',
  expenseThisYear: '250.5',
  description: 'A fall on the steps.',
};

/** A year that can be filed: 110,000 + 742.50 received − 42.50 expended is 110,700 at the bank. */
export async function readyDistrict(service?) {
  const d = await smallDistrict({ service });
  await d.post('/receipts', receipt('2025-08-01', { [TAXES]: '742.50' }));
  await d.post('/disbursements', disbursement('2025-09-01', { [SUPPLIES]: '42.50' }));
  await d.put('/reconciliations/2026-06', { depositories: named('110700.00') });
  await d.put('/emis/h/2026/cases/25-CV-1', CASE);
  return d;
}

export const findings = async (d, severity) =>
  (await d.get('/emis/h/2026/validation')).findings
    .filter((finding) => finding.severity === severity)
    .map(({ code, subject }) => `${code} ${subject}`);

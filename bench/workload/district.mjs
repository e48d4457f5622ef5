// Setting a district up, and bringing its year to where it can be filed.
import { BUILDING, CLEARING } from './chart.mjs';

export const FISCAL_YEAR = 2026;
export const JUNE = '2026-06';
export const YEARS_FINDET = '/reports/findet?from=2025-07-01&to=2026-06-30&format=csv';

const PAYROLL_ITEMS = [
  { code: 'FIT', name: 'Federal income tax', liability: '022' },
  { code: 'SIT', name: 'State income tax', liability: '021' },
  { code: 'MED', name: 'Medicare', liability: '026', employerObjects: { certificated: '213', classified: '223' } },
  { code: 'HEALTH', name: 'Health', liability: '028', employerObjects: { certificated: '241', classified: '251' } },
  { code: 'STRS', name: 'Retirement', liability: '632', retainIn: '001-0000' },
];

export async function createDistrict(server, irn, chart, firstFiscalYear) {
  await server.call('POST', '/v1/districts', { irn, name: 'Benchmark Local', firstFiscalYear });
  const district = server.district(irn);
  const accounts = [...chart.cash, CLEARING, ...chart.budgeted].map((code) => ({ code, description: 'An account' }));
  const balances = chart.cash.map((account) => ({ account, amount: (6e8 / chart.cash.length).toFixed(2) }));
  await district.call('PUT', `/operational-units/${BUILDING}`, { name: 'Benchmark Elementary', irn: '900001' });
  await district.call('POST', '/accounts', { accounts });
  await district.call('POST', '/opening-balances', { lines: balances });
  await district.call('PUT', '/payroll/setup', { clearingAccount: CLEARING, items: PAYROLL_ITEMS });
  return district;
}

/** Enough that budget control has to look, and finds nothing to warn of. */
export const budget = (chart, fiscalYear) => ({
  date: `${fiscalYear - 1}-07-01`,
  kind: 'initial',
  lines: chart.budgeted.map((account) => ({ account, amount: '2000000.00' })),
});

/** Enters as the bank's balance whatever the books say that it should be. */
export async function reconcileJune({ call }) {
  const enter = (amount) => call('PUT', `/reconciliations/${JUNE}`, { depositories: [{ name: 'Bank', amount }] });
  const { difference } = JSON.parse(await enter('0.00'));
  await enter(difference.replace('-', ''));
}

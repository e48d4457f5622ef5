// Districts, payrolls and timings that the benchmarks share.
const FUNDS = ['001', '002', '003', '006', '018', '200', '300', '451', '516', '572'];
const pad = (number, width) => String(number).padStart(width, '0');

export const TAXES = '001-1111-0000-000000-000';
export const account = (index, object = '111') =>
  `${FUNDS[index % 10]}-${1110 + (index % 7) * 100}-${object}-0000-${pad(index, 6)}-000-00-000`;
export const SALARY_ACCOUNTS = 400;

let lastIrn = 100_000;

/** A district set up for payroll, with some accounts for supplies too. Gives a function that calls it. */
export async function newDistrict(server, supplyAccounts = 0) {
  const irn = String(++lastIrn);
  const call = (method, path, ...rest) => server.call(method, `/v1/districts/${irn}${path}`, ...rest);
  const cash = FUNDS.map((fund) => `${fund}-0000`);
  const codes = [
    ...cash,
    '022-9900',
    TAXES,
    ...Array.from({ length: SALARY_ACCOUNTS }, (_, index) => account(index)),
    ...Array.from({ length: supplyAccounts }, (_, index) => account(index, '511')),
  ];
  await server.call('POST', '/v1/districts', { irn, name: 'Benchmark Local', firstFiscalYear: 2026 });
  await call('POST', '/accounts', { accounts: codes.map((code) => ({ code, description: 'An account' })) });
  await call('POST', '/opening-balances', { lines: cash.map((code) => ({ account: code, amount: '90000000.00' })) });
  await call('PUT', '/payroll/setup', {
    clearingAccount: '022-9900',
    items: [
      { code: 'FIT', name: 'Federal income tax', liability: '022' },
      { code: 'SIT', name: 'State income tax', liability: '021' },
      { code: 'MED', name: 'Medicare', liability: '026', employerObjects: { certificated: '213', classified: '223' } },
      { code: 'HEALTH', name: 'Health', liability: '028', employerObjects: { certificated: '241', classified: '251' } },
      { code: 'STRS', name: 'Retirement', liability: '632', retainIn: '001-0000' },
    ],
  });
  return call;
}

/** Each payment has a plain earning, a split one, four deductions, two employer amounts and a check number. */
export function payroll(reference, size) {
  const salary = (index) => account(index % SALARY_ACCOUNTS);
  const items = (amounts) => Object.entries(amounts).map(([item, amount]) => ({ item, amount }));
  const payments = Array.from({ length: size }, (_, index) => ({
    id: String(index),
    employeeId: `E${index}`,
    checkNumber: `${reference}-${pad(index, 6)}`,
    earnings: [
      { account: salary(index), amount: '2000.00' },
      {
        amount: '182.25',
        split: [
          { account: salary(index), percent: '98' },
          { account: salary(index + 7), percent: '2' },
        ],
      },
    ],
    deductions: items({ FIT: '210.00', SIT: '65.10', MED: '31.64', STRS: '305.52' }),
    employer: items({ MED: '31.64', HEALTH: '412.00' }),
    net: '1569.99',
  }));
  const dates = { periodEnd: '2025-11-07', checkDate: '2025-11-14', accrual: { periodStart: '2025-10-27' } };
  return JSON.stringify({ reference, type: 'regular', payGroup: reference, ...dates, payments });
}

export async function milliseconds(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The median of some tries, after one that warms the server up. */
export async function median(tries, measure) {
  const results = [];
  for (let attempt = 0; attempt <= tries; attempt += 1) results.push(await measure(attempt));
  return results.slice(1).sort((left, right) => left - right)[Math.floor(tries / 2)];
}

/** Runs `count` jobs, `clients` at a time. */
export async function inParallel(clients, count, job) {
  let next = 0;
  const client = async () => {
    while (next < count) await job(next++);
  };
  await Promise.all(Array.from({ length: clients }, client));
}

export const report = (what, figure) => console.log(`${what.padEnd(64)}${figure}`);

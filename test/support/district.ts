// A small district to post into, and a client that checks what it is told.
import { expect } from 'vitest';
import { sha256 } from '../../src/core/canonical.js';
import { sharedService } from './service.js';

export const GENERAL = '001-0000';
export const FOOD = '006-0000';
export const GRANT = '572-9026';
export const CLEARING = '022-9900';

export const TEACHERS = '001-1110-111-0000-000000-001-00-000';
export const TEACHERS_MEDICARE = '001-1110-213-0000-000000-001-00-000';
export const CUSTODIANS = '001-2720-141-0000-000000-001-00-000';
export const CUSTODIANS_MEDICARE = '001-2720-223-0000-000000-001-00-000';
export const SUPPLIES = '001-1110-511-0000-000000-001-00-000';
export const COOKS = '006-3120-141-0000-000000-001-00-000';
export const COOKS_MEDICARE = '006-3120-223-0000-000000-001-00-000';
export const TUTORS = '572-1270-111-9026-000000-001-00-000';
export const TUTORS_MEDICARE = '572-1270-213-9026-000000-001-00-000';
export const TAXES = '001-1111-0000-000000-000';
export const MEALS = '006-1512-0000-000000-000';

export const SETUP = {
  clearingAccount: CLEARING,
  funding: { regular: 'due-to-from', demand: 'due-to-from' },
  items: [
    { code: 'FIT', name: 'Federal income tax', liability: '022' },
    { code: 'MED', name: 'Medicare', liability: '026', employerObjects: { certificated: '213', classified: '223' } },
    { code: 'STRS', name: "Teachers' retirement", liability: '632', retainIn: GENERAL },
  ],
};

export const toCents = (amount) => BigInt(amount.replace('.', ''));
export const toAmount = (cents) =>
  `${cents < 0 ? '-' : ''}${String(cents < 0 ? -cents : cents)
    .padStart(3, '0')
    .replace(/..$/, '.$&')}`;

export const lines = (amounts) => Object.entries(amounts).map(([account, amount]) => ({ account, amount }));
export const items = (amounts) => Object.entries(amounts).map(([item, amount]) => ({ item, amount }));
export const receipt = (date, amounts, more = {}) => ({ date, receivedFrom: 'County', lines: lines(amounts), ...more });
export const disbursement = (date, amounts, more = {}) => ({ date, payee: 'Acme', lines: lines(amounts), ...more });

/** Debits less credits by account, in the entries of one book and date, or of all. */
export function net({ entries }, book?, date?) {
  const totals = new Map();
  const chosen = entries.filter((entry) => entry.book === (book ?? entry.book) && entry.date === (date ?? entry.date));
  for (const { account, debit, credit } of chosen.flatMap((entry) => entry.lines)) {
    totals.set(account, (totals.get(account) ?? 0n) + (debit ? toCents(debit) : -toCents(credit)));
  }
  return Object.fromEntries(
    [...totals].filter(([, cents]) => cents !== 0n).map(([account, cents]) => [account, toAmount(cents)]),
  );
}

export const warningCodes = (answer) => answer.warnings.map((warning) => warning.code);
export const faults = (problem) => problem.errors.map(({ code, path }) => `${code} ${path}`.trim());

export function clientOf(service, irn) {
  const sqlite = () => service.districts.books(irn).db.$client;
  const request = (method, path, body?, options?) =>
    service.request(method, `/v1/districts/${irn}${path}`, body, options);
  const answering = (status, method) => async (path, body?, options?) => {
    const reply = await request(method, path, body, options);
    expect(reply.status, `${method} ${path}: ${JSON.stringify(reply.body).slice(0, 800)}`).toBe(status);
    return reply.body;
  };
  const get = answering(200, 'GET');
  const report = (name, query) =>
    get(`/reports/${name}?${new URLSearchParams(typeof query === 'string' ? { period: query } : query)}`);

  /** A hash of every row of every table. */
  function contents() {
    const tables = sqlite().prepare("select name from sqlite_schema where type = 'table'").pluck().all();
    return sha256(JSON.stringify(tables.map((table) => sqlite().prepare(`select * from "${table}"`).raw().all())));
  }

  return {
    irn,
    service,
    sqlite,
    contents,
    request,
    get,
    report,
    post: answering(201, 'POST'),
    act: answering(200, 'POST'),
    put: answering(200, 'PUT'),
    patch: answering(200, 'PATCH'),
    delete: answering(200, 'DELETE'),
    row: async (name, query, account) => (await report(name, query)).rows.find((row) => row.account === account),

    /** The trial balance, as debits less credits by account. */
    async balances(period, basis = 'cash') {
      const { rows } = await report('trial-balance', { period, basis });
      return Object.fromEntries(
        rows.map(({ account, debit, credit }) => [account, toAmount(toCents(debit) - toCents(credit))]),
      );
    },

    async expectBalanced(...periods) {
      for (const period of periods) {
        const { balanced, rows } = await report('balchk', period);
        expect({ period, balanced, failed: rows.filter((row) => !row.ok) }).toEqual({
          period,
          balanced: true,
          failed: [],
        });
      }
    },

    /** Expects a refusal with this code that leaves the file as it was. `route` is a POST unless it names its method. */
    async refused(code, route, body?, options?) {
      const [method, path] = route.startsWith('/') ? ['POST', route] : route.split(' ');
      const before = contents();
      const reply = await request(method, path, body, options);
      expect(reply.body.code, JSON.stringify(reply.body).slice(0, 800)).toBe(code);
      expect(reply.headers['content-type']).toContain('application/problem+json');
      expect(contents()).toBe(before);
      return reply.body;
    },

    /** Changes the file behind the service's back, triggers and all. */
    tamper(statement) {
      const triggers = sqlite().prepare("select name from sqlite_schema where type = 'trigger'").pluck().all();
      for (const trigger of triggers) sqlite().exec(`drop trigger "${trigger}"`);
      expect(sqlite().prepare(statement).run().changes).toBeGreaterThan(0);
    },
  };
}

let lastIrn = 100_000;

export async function newDistrict({ accounts = [], firstFiscalYear = 2026, service = undefined } = {}) {
  const host = service ?? (await sharedService());
  const irn = String(++lastIrn);
  const created = await host.request('POST', '/v1/districts', { irn, name: 'Test Local', firstFiscalYear });
  expect(created.status).toBe(201);
  const district = clientOf(host, irn);
  if (accounts.length > 0)
    await district.post('/accounts', { accounts: accounts.map((code) => ({ code, description: `Account ${code}` })) });
  return district;
}

/** Fiscal year 2026, opening with 100,000 in the general fund, 8,000 in food service and 2,000 in a grant. */
export async function smallDistrict({ setup = {}, service = undefined } = {}) {
  const accounts = [GENERAL, FOOD, GRANT, CLEARING, TEACHERS, CUSTODIANS, SUPPLIES, COOKS, TUTORS, TAXES, MEALS];
  const district = await newDistrict({ accounts, service });
  await district.put('/operational-units/001', { name: 'Elementary', irn: '000777' });
  await district.post('/opening-balances', {
    lines: lines({ [GENERAL]: '100000.00', [FOOD]: '8000.00', [GRANT]: '2000.00' }),
  });
  await district.put('/payroll/setup', { ...SETUP, ...setup });
  return district;
}

export const idOfAccount = (code) => `(select id from accounts where code = '${code}')`;

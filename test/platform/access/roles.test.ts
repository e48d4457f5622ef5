import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { installed } from '../../../src/api/features.js';
import { isBuiltIn, ROLES, roleHas } from '../../../src/core/roles.js';
import { buildApp } from '../../../src/http/app.js';
import { Districts } from '../../../src/platform/districts/districts.js';
import { columnsOf, permissionOf } from '../../../src/reports/engine.js';
import { receipt, SUPPLIES, smallDistrict, TAXES } from '../../support/district.js';
import { districtWithEverything } from '../../support/every-document.js';
import { OPERATOR_TOKEN, startService } from '../../support/service.js';

const { paths } = JSON.parse(readFileSync(new URL('../../../openapi/openapi.json', import.meta.url), 'utf8'));
const ROUTES = Object.entries(paths).flatMap(([path, methods]) =>
  Object.keys(methods).map((method) => [method.toUpperCase(), path]),
);

/** What each role may call, written from the manual and not from the routes' own declarations. */
const MAY = {
  treasurer: (method, path) => method === 'GET' || path !== '',
  auditor: (method, path) =>
    method === 'GET'
      ? !/^\/(tokens|users|roles|schedules|mail-|sign-in-rules|webhooks|payment-runs\/{id}\/(checks|ach)|tax-years\/{year}\/(copies|iris))/.test(
          path,
        )
      : /^\/(file-columns|comparisons)$/.test(path),
  extract: (method, path) =>
    method === 'GET' && /^\/(emis\/|event|working-month|permissions|document-types)/.test(path),
  payroll: (method, path) =>
    method === 'GET'
      ? /^\/(payroll\/|event|reports|accounts|account-changes|gl-codes|operational-units|import-templates|import-kinds|import-layouts|approvals(?!.*attachments)|import-progress|permissions|working-month|document-types|periods(\/{period})?$)/.test(
          path,
        )
      : method === 'POST' &&
        /^\/(payroll\/(?!cycles)|(imports\/payroll|file-columns|approvals\/{id}\/withdraw)$)/.test(path),
};

test('every route admits the roles that it should, and no other district, and nobody without a token', async () => {
  const service = await startService();
  const [d, other] = [await smallDistrict({ service }), await smallDistrict({ service })];
  const tokens = {
    operator: OPERATOR_TOKEN,
    nobody: '',
    neighbour: (await other.post('/tokens', { name: 'Next door', role: 'treasurer' })).token,
  };
  for (const role of Object.keys(MAY)) tokens[role] = (await d.post('/tokens', { name: role, role })).token;
  const before = d.contents();
  expect(ROUTES.length).toBeGreaterThan(150);

  const wrong = [];
  for (const [method, path] of ROUTES) {
    const inDistrict = /^\/v1\/districts\/{irn}(.*)/.exec(path)?.[1];
    const isPublic =
      /^\/(health$|v1\/installation$|v1\/sign-on)/.test(path) || `${method} ${path}` === 'POST /v1/session';
    // An unknown parameter stops each request just after it is admitted.
    const url = `${path.replace('{irn}', d.irn).replace(/{\w+}/g, '1')}?unknown=1`;
    for (const [who, token] of Object.entries(tokens)) {
      const may =
        who === 'operator'
          ? !path.startsWith('/v1/session')
          : inDistrict !== undefined && MAY[who]?.(method, inDistrict);
      const expected = isPublic || may ? 'admitted' : who === 'nobody' ? 401 : 403;
      const { status } = await service.request(method, url, undefined, { token });
      if (([401, 403].includes(status) ? status : 'admitted') !== expected || status >= 429)
        wrong.push(`${who} ${method} ${path}: ${status}`);
    }
  }
  expect(wrong).toEqual([]);
  expect(d.contents()).toBe(before);
});

const ofDistrict = () => installed().routes.filter(({ path }) => !path.startsWith('/v1'));
const methodOf = (route) => (route.kind === 'read' ? 'GET' : (route.method ?? 'POST'));

test('every route and report admits each role, whole or narrowed, as it declares', async () => {
  const d = await smallDistrict();
  await d.put('/roles/reconciler', { permissions: ['bank:read', 'reconciliations:manage', 'reports:read'] });
  const OWN_ROLE = /^(bank:read|reconciliations:manage|(reports|summaries|district|catalogue):read)$/;
  // An unknown parameter stops a request, and an option that it does not take a report, just after it is admitted.
  const asked = [
    ...ofDistrict().map((route) => ({
      ...route,
      method: methodOf(route),
      url: `${route.path.replace(/:\w+/g, '1')}?unknown=1`,
    })),
    ...[...installed().reports.values()].map((report) => ({
      ...report,
      permission: permissionOf(report),
      method: 'GET',
      url: `/reports/${report.name}?from=2026-01-02&to=2026-01-01`,
      isReport: true,
    })),
  ];
  const narrowed = { include: ['fund:006'] };
  const callers = [
    ...[...ROLES, 'reconciler'].map((role) => ({ role, accounts: undefined })),
    ...['treasurer', 'requester'].map((role) => ({ role, accounts: narrowed })),
  ];
  const wrong = [];
  for (const { role, accounts } of callers) {
    const token = await d.post('/tokens', { name: role, role, accounts });
    const has = (permission) => (isBuiltIn(role) ? roleHas(role, permission) : OWN_ROLE.test(permission));
    for (const { permission, narrows, method, url, isReport } of asked) {
      const may = has(permission) && (!isReport || has('catalogue:read')) && Boolean(narrows || !accounts);
      // Those that are admitted would each copy the district.
      if (isReport && may) continue;
      const { status } = await d.request(method, url, undefined, token);
      if ((status !== 403) !== may || status >= 429)
        wrong.push(`${role} ${accounts ? 'narrowed' : ''} ${method} ${url}: ${status}`);
    }
  }
  expect(wrong).toEqual([]);
}, 120_000);

test('a requester and an approver change nothing but requests and their own mail, and the board nothing at all', () => {
  const writesOf = (role) =>
    ofDistrict().flatMap(({ kind, path, permission }) =>
      kind !== 'read' && !permission.endsWith(':read') && roleHas(role, permission) ? path : [],
    );
  const isOfRequests = (path) => /^\/(requisition|approvals|users\/:username\/(mail|schedules))|attachments/.test(path);
  expect([...writesOf('requester'), ...writesOf('approver')].filter((path) => !isOfRequests(path))).toEqual([]);
  expect(writesOf('board')).toEqual([]);
});

test('payables takes no money in, a cashier pays none out, and neither reconciles nor sees payroll', async () => {
  const d = await districtWithEverything(await startService());
  const as = (role) => d.post('/tokens', { name: role, role });
  const [payables, cashier, board] = [await as('payables'), await as('cashier'), await as('board')];
  for (const route of ['/receipts', '/entries', '/budgets', 'PUT /reconciliations/2025-09', '/bank-matches'])
    await d.refused('FORBIDDEN', route, {}, payables);
  for (const route of ['/disbursements', '/invoice-payments', '/transfers', '/vendors', 'PUT /reconciliations/2025-09'])
    await d.refused('FORBIDDEN', route, {}, cashier);

  const typesFor = async (token, path) => [
    ...new Set((await d.get(`${path}?limit=1000`, undefined, token)).items.map(({ documentType }) => documentType)),
  ];
  const [run] = (await d.get('/documents?type=payroll-run')).items;
  for (const path of ['/documents', '/document-summaries']) {
    expect(await typesFor(cashier, path)).toEqual(expect.arrayContaining(['receipt', 'reversal']));
    expect((await typesFor(cashier, path)).join()).not.toMatch(/disbursement|payroll|order/);
    expect((await typesFor(payables, path)).join()).not.toMatch(/receipt|payroll|journal/);
    for (const token of [payables, cashier, board])
      await d.refused('FORBIDDEN', `GET ${path}/${run.id}`, undefined, token);
  }

  const readByBoard = [...installed().reports.values()].filter((report) => roleHas('board', permissionOf(report)));
  const columns = readByBoard.flatMap((report) => columnsOf(report, { period: '2025-11' }).map(({ key }) => key));
  expect(readByBoard.map(({ name }) => name)).toEqual(expect.arrayContaining(['finsumm', 'budsum', 'appres']));
  expect(columns.filter((key) => /employee|party|document/.test(key))).toEqual([]);
});

test('no file, bank line or minus sign lets one who receives pay, or one who pays receive', async () => {
  const d = await smallDistrict();
  await d.put('/roles/reconciler', { permissions: ['bank:read', 'bank:manage'] });
  const as = (role) => d.post('/tokens', { name: role, role });
  const [payables, cashier, reconciler] = [await as('payables'), await as('cashier'), await as('reconciler')];
  await d.refused('FORBIDDEN', '/receipts', receipt('2025-09-02', { [TAXES]: '-50.00' }), cashier);

  const register = (amount) =>
    Buffer.from(`Check Number,Date,Payee,Account,Amount\n7,2025-09-02,Acme,${SUPPLIES},${amount}\n`);
  const refund = await d.request('POST', '/imports/disbursements', register('-50.00'), payables);
  expect(refund.body.detail).toContain('This would receive money, which the payables role may not do');
  await d.post('/imports/disbursements', register('50.00'), payables);

  await d.post(
    '/imports/bank-statement?bank=200',
    Buffer.from('Date,Amount\n2025-11-03,12.00\n2025-11-04,-40.00\n'),
    reconciler,
  );
  for (const id of [1, 2])
    await d.refused('FORBIDDEN', `/bank-transactions/${id}/document`, { account: SUPPLIES }, reconciler);
});

test('a route that declares no role cannot be added', async () => {
  const app = await buildApp({ districts: new Districts({}), operatorTokenHash: '' });
  expect(() => app.get('/forgotten', async () => ({}))).toThrow('does not declare who may call it');
});

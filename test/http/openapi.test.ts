import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startMailServer } from '../support/mail.js';
import { ACH, invoice } from '../support/paying.js';
import { startService } from '../support/service.js';

const { paths } = JSON.parse(readFileSync(new URL('../../openapi/openapi.json', import.meta.url), 'utf8'));
const writes = Object.entries(paths).flatMap(([path, methods]) =>
  Object.entries(methods)
    .filter(([, operation]) => operation.requestBody?.content['application/json'])
    .map(([method, { requestBody }]) => ({
      method: method.toUpperCase(),
      path,
      example: requestBody.content['application/json'].example,
    })),
);

const PARAMS = {
  name: 'Grants',
  cashAccount: '006-0000',
  username: 'treasurer',
  irn: '000123',
  code: '001-0000',
  opu: '001',
  list: 'object',
  value: '518',
  glCode: '200',
  bank: '200',
  number: '100',
  fiscalYear: '2027',
  year: '2027',
  formType: '1099-NEC',
  period: '2025-07',
  payGroup: 'BW',
  periodEnd: '2025-11-07',
  reference: '2025-11-28-BW',
};

const STATEMENT = Buffer.from('Date,Amount\n2025-11-03,12.00\n2025-11-04,-40.00\n');

test('every write has an example, and in order they all work on a new district', async () => {
  // Nothing is sent there, since the background work is never started.
  vi.stubEnv('FUNDBOOK_WEBHOOK_HOSTS', 'payroll.example.org:443');
  onTestFinished(() => void vi.unstubAllEnvs());
  const { request } = await startService();
  // An id is of the last thing posted to the path above it, or else of the run's first payment.
  const ids = new Map();
  let session = {};
  const idAt = (path) =>
    ids.get(
      path
        .replace(/voids$/, 'runs/{reference}/void')
        .replace(/reissues$/, 'runs/{reference}/payments/{id}/reissue')
        .replace(/returns$/, 'runs/{reference}/payments/{id}/return')
        .replace(/repayments$/, 'runs/{reference}/payments/{id}/repay')
        .split('/')
        .slice(4)
        .join('/'),
    ) ?? '1';
  async function keep(path, payload) {
    const { body } = await request('POST', `/v1/districts/000123${path}`, payload);
    ids.set(`${body.documentType}s`, body.id);
  }
  expect(writes.length).toBeGreaterThan(40);
  await startMailServer();

  for (const { method, path, example } of writes) {
    expect(example, path).toBeDefined();
    // No example can hold a live code, or a provider's answer. Their own tests send those.
    if (/^\/v1\/(session\/(codes|links)|sign-on)/.test(path)) continue;
    if (path.endsWith('/bank-transactions/{id}/document'))
      await request('POST', '/v1/districts/000123/imports/bank-statement?bank=200', STATEMENT);
    if (path.endsWith('/imports/{id}/undo'))
      await request('POST', '/v1/districts/000123/imports/vendors', Buffer.from('Vendor Number,Name\n9,Bolt\n'));
    // Nobody decides their own request, and nobody else withdraws it.
    if (path.includes('/approvals/{id}/')) {
      const asker = await request('POST', '/v1/districts/000123/tokens', { name: 'Teacher', role: 'requester' });
      const as = path.endsWith('/withdraw') ? {} : { token: asker.body.token };
      const asked = writes.find((each) => each.path.endsWith('/requisitions')).example;
      ids.set('approvals', (await request('POST', '/v1/districts/000123/requisitions', asked, as)).body.approval.id);
    }
    if (path.endsWith('/attachments/{id}/remove'))
      await request('POST', '/v1/districts/000123/documents/D1/attachments?name=bill', Buffer.from('%PDF-1.7'));
    if (path.endsWith('/payment-runs')) {
      await keep('/vendors', { number: '2', name: 'Birch', ach: ACH });
      for (const vendor of ['100', '2']) await keep('/invoices', invoice(vendor, 'B1', '5.00'));
    }
    if (path.endsWith('/ach/withdraw'))
      await request('GET', `/v1/districts/000123/payment-runs/${ids.get('payment-runs')}/ach`);
    // This one needs the cancellation that was only tried.
    if (path.includes('/order-cancellations/')) await keep('/purchase-orders/100/cancel', example);
    // The run's second payment is its direct deposit.
    const params = { ...PARAMS, id: /\/(return|repay)$/.test(path) ? '2' : idAt(path.split('/{id}')[0]) };
    if (path.includes('/filings/')) params.name = 'August';
    if (path.includes('/roles/')) params.name = 'reconciler';
    // What undoes a thing is only tried, so that later examples can still use it.
    const query = /\/(cancel|reverse|lock)$/.test(path) ? '?dryRun=true' : '';
    const body = example.invoices ? { ...example, invoices: [ids.get('invoices')] } : example;
    const reply = await request(
      method,
      path.replace(/{(\w+)}/g, (_, name) => params[name]) + query,
      body,
      path.startsWith('/v1/session/') ? session : {},
    );
    if (path === '/v1/session')
      session = {
        token: '',
        headers: { cookie: reply.headers['set-cookie'].split(';')[0], 'x-csrf-token': reply.body.csrfToken },
      };
    expect(reply.status, `${method} ${path}: ${reply.body.detail}`).toBeLessThan(300);
    if (!query) ids.set(path.split('/').slice(4).join('/'), reply.body.id);
    if (!query) ids.set(`${reply.body.documentType}s`, reply.body.id);
  }
});

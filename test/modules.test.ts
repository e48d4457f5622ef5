import { afterEach, expect, onTestFinished, test } from 'vitest';
import { install, installed } from '../src/api/features.js';
import { sha256 } from '../src/core/canonical.js';
import { buildApp } from '../src/http/app.js';
import { FEATURES } from '../src/modules.js';
import { receipt, smallDistrict, TAXES } from './support/district.js';
import { OPERATOR_TOKEN, startService } from './support/service.js';

afterEach(() => install(FEATURES));

const operationsOf = (routes) => routes.map(({ operationId }) => operationId);

test.each(FEATURES.map((feature, index) => [index + 1, feature.heading, feature]))(
  'without feature %i (%s) the service starts, lacks what it declared, and serves the rest',
  async (_place, _heading, feature) => {
    const service = await startService();
    const d = await smallDistrict({ service });
    const { id } = await d.post('/receipts', receipt('2025-08-10', { [TAXES]: '500.00' }));
    const whole = installed();

    install(FEATURES.filter((each) => each !== feature));
    const app = await buildApp({ districts: service.districts, operatorTokenHash: sha256(OPERATOR_TOKEN) });
    onTestFinished(() => app.close());
    const send = (method, path, payload?) =>
      app.inject({
        method,
        url: path.startsWith('/v1') ? path : `/v1/districts/${d.irn}${path}`,
        headers: { authorization: `Bearer ${OPERATOR_TOKEN}` },
        payload,
      });
    const { routes, reports, checklist } = installed();

    const gone = whole.routes.filter(({ operationId }) => !operationsOf(routes).includes(operationId));
    const goneReads = gone.filter(({ kind, path }) => kind === 'read' && !path.includes(':'));
    expect(gone.length).toBeGreaterThan(0);
    for (const { path } of goneReads) expect((await send('GET', path)).statusCode, path).toBe(404);
    for (const { name } of feature.reports ?? []) expect((await send('GET', `/reports/${name}`)).statusCode).toBe(404);
    expect(checklist.length).toBe(whole.checklist.length - (feature.checklist?.length ?? 0));

    const paths = [
      ...routes.filter(({ kind }) => kind === 'read').map(({ path }) => path.replace(':period', '2025-08')),
      ...[...reports.keys()].map((name) => `/reports/${name}?period=2025-08`),
    ];
    for (const path of paths.filter((each) => !each.includes(':')))
      expect((await send('GET', path)).statusCode, path).toBeLessThan(500);
    for (const [operation, path, body] of [
      ['reverseReceipt', `/receipts/${id}/reverse`, { date: '2025-08-11' }],
      ['closePeriod', '/periods/2025-07/close', {}],
    ]) {
      const { statusCode } = await send('POST', path, body);
      expect(statusCode < 300, `${path}: ${statusCode}`).toBe(operationsOf(routes).includes(operation));
    }
  },
);

// The real app on real SQLite, with a fixed clock. Every answer is held to the schema that its route declares.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { sha256 } from '../../src/core/canonical.js';
import { buildApp } from '../../src/http/app.js';
import { Problem } from '../../src/http/problems.js';
import { schemaValidator } from '../../src/http/validation.js';
import { Districts } from '../../src/platform/districts/districts.js';

export const OPERATOR_TOKEN = 'token-of-the-test-operator';
export const NOW = '2026-10-15T16:00:00.000Z';

// An answer's schema may also describe its headers.
const checker = schemaValidator().addKeyword('headers');

function assertDeclared(declared, { status, body }, what) {
  const response = declared?.[status];
  const schema = status >= 400 ? Problem : (response?.content?.['application/json']?.schema ?? response);
  if (!schema) throw new Error(`${what} answered ${status}, which its route does not declare`);
  const validate = checker.compile(schema);
  if (!validate(body)) throw new Error(`${what} broke its schema: ${checker.errorsText(validate.errors)}`);
}

export function scratchDirectory() {
  const directory = mkdtempSync(join(tmpdir(), 'fundbook-test-'));
  onTestFinished(() => rmSync(directory, { recursive: true, force: true }));
  return directory;
}

export async function startService({ now = NOW, workers = undefined, app: more = {}, ...options } = {}) {
  const districts = new Districts({ clock: () => new Date(now), ...options });
  const app = await buildApp({ districts, operatorTokenHash: sha256(OPERATOR_TOKEN), workers, ...more });
  const responses = new WeakMap();
  app.addHook('onSend', async (request) => void responses.set(request.raw, request.routeOptions.schema?.response));

  async function request(method, url, payload?, { token = OPERATOR_TOKEN, headers = {} } = {}) {
    const reply = await app.inject({
      method,
      url,
      payload,
      headers: { ...(token && { authorization: `Bearer ${token}` }), ...headers },
    });
    const isJson = /json/.test(String(reply.headers['content-type']));
    const answer = {
      status: reply.statusCode,
      headers: reply.headers,
      bytes: reply.rawPayload,
      body: isJson ? reply.json() : reply.body,
    };
    if (isJson && !url.startsWith('/docs')) assertDeclared(responses.get(reply.raw.req), answer, `${method} ${url}`);
    return answer;
  }
  return { app, districts, request };
}

let shared: ReturnType<typeof startService> | undefined;

/** One service in memory for all the tests that need nothing special of it. */
export function sharedService() {
  shared ??= startService();
  return shared;
}

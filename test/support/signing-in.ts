// A service whose clock can be moved, with one user, and browsers that keep their cookies.
import { TOTP } from 'otpauth';
import { expect } from 'vitest';
import { smallDistrict } from './district.js';
import { NOW, startService } from './service.js';

export const PASSWORD = 'correct horse battery';

export async function withPat({ app = {}, ...options } = {}) {
  let now = Date.parse(NOW);
  const service = await startService({
    clock: () => new Date(now),
    app: { trustProxy: '127.0.0.1', ...app },
    ...options,
  });
  const d = await smallDistrict({ service });
  await d.post('/users', { username: 'pat', name: 'Pat', role: 'treasurer', password: PASSWORD });
  const wait = (minutes) => {
    now += minutes * 60_000;
  };
  /** What the app shows now, or so many steps from now. */
  const codeOf = (secret, steps = 0) => new TOTP({ secret }).generate({ timestamp: now + steps * 30_000 });
  async function signedIn(more = {}) {
    const browser = browserOn(service);
    expect((await browser.signIn(more)).status).toBe(200);
    return browser;
  }
  /** Turns codes on, and lets the one that did it run out. */
  async function enrol(browser) {
    const { secret } = await browser.ok('POST', '/v1/session/codes', { password: PASSWORD });
    const { recoveryCodes } = await browser.ok('PUT', '/v1/session/codes', { code: codeOf(secret) });
    wait(2);
    return { secret, recoveryCodes };
  }
  return { service, d, wait, codeOf, signedIn, enrol };
}

/** It can be given to a district's client in place of a token. `address` is passed on as a proxy would. */
export function browserOn(service, address = '192.0.2.1') {
  const cookies = new Map();
  const browser = {
    token: '',
    headers: { 'x-forwarded-for': address } as Record<string, string>,
    async send(method, path, body?) {
      const reply = await service.request(method, path, body, browser);
      for (const line of [reply.headers['set-cookie'] ?? []].flat())
        cookies.set(line.split('=')[0], line.split(';')[0]);
      browser.headers.cookie = [...cookies.values()].join('; ');
      if (reply.body.csrfToken) browser.headers['x-csrf-token'] = reply.body.csrfToken;
      return reply;
    },
    async ok(method, path, body?) {
      const reply = await browser.send(method, path, body);
      expect(reply.status, reply.body.detail).toBe(200);
      return reply.body;
    },
    signIn: (more = {}) => browser.send('POST', '/v1/session', { username: 'pat', password: PASSWORD, ...more }),
  };
  return browser;
}

/** A refusal's code and cause. */
export const said = ({ body }) => `${body.code}: ${body.errors?.[0].cause}`;

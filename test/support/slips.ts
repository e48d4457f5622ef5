import { expect } from 'vitest';
import { warningCodes } from './district.js';

const tried = (d, route, body) => {
  const [method, path] = route.startsWith('/') ? ['POST', route] : route.split(' ');
  return d.request(method, `${path}${path.includes('?') ? '&' : '?'}dryRun=true`, body);
};

/** Expects a request to be taken with this warning, and refused with it once it is blocked. It gives the message. */
export async function expectSlip(d, code, route, body) {
  const reply = await tried(d, route, body);
  expect(reply.status, reply.body.detail).toBe(200);
  expect(warningCodes(reply.body)).toContain(code);
  await d.patch('/settings', { blocking: [code] });
  expect((await d.refused(code, route, body)).status).toBe(422);
  await d.patch('/settings', { blocking: [] });
  return reply.body.warnings.find((warning) => warning.code === code).message;
}

export async function expectNoSlip(d, code, route, body) {
  const reply = await tried(d, route, body);
  expect(reply.status, reply.body.detail).toBe(200);
  expect(warningCodes(reply.body)).not.toContain(code);
}

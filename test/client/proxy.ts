// A proxy on loopback that mishandles requests as it is told to, in front of a real service.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { startService } from '../support/service.js';

/** Each is given the response, and a function that passes the request on to the service. */
const deliver = async (response, forward) => {
  const { statusCode, headers, rawPayload } = await forward();
  response.writeHead(statusCode, headers).end(rawPayload);
};
export const loseRequest = (response) => response.destroy();
export const loseAnswer = (response, forward) => forward().then(() => response.destroy());
export const holdAnswer = (_response, forward) => forward();
export const cutAnswer = async (response, forward) => {
  const { statusCode, headers, rawPayload } = await forward();
  response.writeHead(statusCode, headers).write(rawPayload.subarray(0, 20), () => response.destroy());
};
export const answer =
  (status, headers = {}) =>
  (response) =>
    response.writeHead(status, headers).end('<html>A page from the proxy</html>');

/** Requests meet the mishaps in `plan` in order, and are delivered once those are used up. */
export async function proxiedService() {
  const service = await startService();
  const plan = [];
  const seen = [];
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    const payload = await buffer(request);
    seen.push({ method, key: headers['idempotency-key'], body: payload.toString() });
    await (plan.shift() ?? deliver)(response, () => service.app.inject({ method, url, headers, payload }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(async () => {
    server.close().closeAllConnections();
    await service.app.close();
  });
  return { service, plan, seen, url: `http://127.0.0.1:${server.address().port}` };
}

// A program that takes webhooks, on loopback.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';

/** `answer` gives the status for each call, with any headers, or a promise of it. */
export async function startReceiver() {
  const receiver = {
    calls: [],
    answer: () => 204,
    events: () => receiver.calls.map(({ body }) => JSON.parse(body).data),
  };
  const server = createServer(async (request, reply) => {
    const body = Buffer.concat(await request.toArray()).toString();
    receiver.calls.push({ headers: request.headers, body });
    reply.writeHead(...[await receiver.answer()].flat()).end();
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const stop = () => server.close().closeAllConnections();
  onTestFinished(stop);
  const host = `127.0.0.1:${server.address().port}`;
  return Object.assign(receiver, { host, url: `http://${host}/events`, stop });
}

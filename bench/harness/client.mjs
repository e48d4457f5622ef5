// A lean HTTP client: `fetch` would cost more than the server does.
import { Agent, request } from 'node:http';

export function clientOf({ port, token }) {
  const agent = new Agent({ keepAlive: true });

  function send(method, path, body, more, onChunk) {
    const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json', ...more };
    return new Promise((resolve, reject) => {
      const sent = request({ host: '127.0.0.1', port, method, path, headers, agent }, (reply) => {
        const failed = reply.statusCode >= 300;
        let fault = `${method} ${path} answered ${reply.statusCode}: `;
        reply.on('data', failed ? (chunk) => (fault += chunk) : onChunk);
        reply.on('error', reject).on('end', () => (failed ? reject(new Error(fault.slice(0, 1000))) : resolve()));
      });
      sent.on('error', reject).end(typeof body === 'object' && !Buffer.isBuffer(body) ? JSON.stringify(body) : body);
    });
  }

  /** Gives the answer's bytes. A body that is already bytes is sent as it is, so making it can be left out of a timing. */
  async function call(method, path, body, headers) {
    const chunks = [];
    await send(method, path, body, headers, (chunk) => chunks.push(chunk));
    return Buffer.concat(chunks);
  }

  return {
    /** Paths are then from the district's own. */
    district: (irn) => ({
      call: (method, path, ...rest) => call(method, `/v1/districts/${irn}${path}`, ...rest),
      /** Reads a long answer without keeping it. */
      download: (path, onChunk = () => {}) => send('GET', `/v1/districts/${irn}${path}`, undefined, {}, onChunk),
    }),
    call,
    close: () => agent.destroy(),
  };
}

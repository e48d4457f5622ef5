// The built service on a loopback port, to be killed.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

export const PROGRAM = fileURLToPath(new URL('../../dist/src/cli/main.js', import.meta.url));

export async function startServer(directory, more = []) {
  const token = randomUUID();
  const child = spawn(process.execPath, [PROGRAM, 'serve', '--data', directory, '--port', '0', ...more], {
    env: { ...process.env, FUNDBOOK_ADMIN_TOKEN: token },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const exited = once(child, 'exit');
  const kill = () => child.kill('SIGKILL');
  process.on('exit', kill);
  exited.then(() => process.off('exit', kill));

  let output = '';
  const url = await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output = (output + chunk).slice(-4000);
        const found = /is serving .*? at (http:\/\/127\.0\.0\.1:\d+)/.exec(output);
        if (found) resolve(found[1]);
      });
    }
    exited.then(() => reject(new Error(`The server did not start: ${output}`)));
  });

  /** Gives nothing if the server was killed before it answered. A refusal is a failure of the test. */
  async function call(method, path, body, more = {}) {
    const reply = await fetch(url + path, {
      method,
      headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json', ...more },
      body: typeof body === 'object' && !Buffer.isBuffer(body) ? JSON.stringify(body) : body,
    }).catch((error) => (child.killed ? undefined : Promise.reject(error)));
    const text = await reply?.text().catch(() => '');
    if (reply && !reply.ok) throw new Error(`${method} ${path} answered ${reply.status}: ${text}\n${output}`);
    return reply && { headers: reply.headers, answer: text };
  }

  async function stop(signal) {
    child.kill(signal);
    await exited;
  }
  const district = (irn) => ({ call: (method, path, ...rest) => call(method, `/v1/districts/${irn}${path}`, ...rest) });
  return { call, district, stop, pid: child.pid, killed: () => child.killed };
}

// The built service on a loopback port, with a lean client: `fetch` would cost more than the server does.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const PROGRAM = fileURLToPath(new URL('../dist/src/cli/main.js', import.meta.url));

export async function startServer() {
  const directory = mkdtempSync(join(tmpdir(), 'fundbook-bench-'));
  const token = randomUUID();
  const child = spawn(process.execPath, [PROGRAM, 'serve', '--data', directory, '--port', '0'], {
    env: { ...process.env, FUNDBOOK_ADMIN_TOKEN: token },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [, port] = /127\.0\.0\.1:(\d+)/.exec(String(await once(child.stdout, 'data')));
  const agent = new Agent({ keepAlive: true });

  /** A body that is already text is sent as it is, so that making it can be left out of a timing. */
  function call(method, path, body, more = {}) {
    const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json', ...more };
    return new Promise((resolve, reject) => {
      const sent = request({ host: '127.0.0.1', port, method, path, headers, agent }, (reply) => {
        const chunks = [];
        reply.on('data', (chunk) => chunks.push(chunk));
        reply.on('end', () => {
          const text = Buffer.concat(chunks).toString();
          if (reply.statusCode < 300) resolve(text);
          else reject(new Error(`${method} ${path} answered ${reply.statusCode}: ${text.slice(0, 500)}`));
        });
      });
      sent.on('error', reject).end(typeof body === 'object' && !Buffer.isBuffer(body) ? JSON.stringify(body) : body);
    });
  }

  async function stop() {
    agent.destroy();
    child.kill('SIGTERM');
    await once(child, 'exit');
    rmSync(directory, { recursive: true });
  }
  /** The most memory that the server has held, where Linux tells it. */
  function peakMemory() {
    const status = existsSync('/proc') ? readFileSync(`/proc/${child.pid}/status`, 'utf8') : '';
    const [, kibibytes] = /VmHWM:\s*(\d+)/.exec(status) ?? [];
    return kibibytes ? `${Math.round(kibibytes / 1024)} MiB` : 'unknown';
  }
  return { call, stop, peakMemory };
}

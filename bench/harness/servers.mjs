// The built service and the bare reference, each in a process of its own on a loopback port.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { closeSync, copyFileSync, mkdirSync, openSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { clientOf } from './client.mjs';
import { options } from './options.mjs';
import { newDirectory, startProcess } from './scratch.mjs';

export const SERVICE = fileURLToPath(new URL('../../dist/src/cli/main.js', import.meta.url));
const BARE = fileURLToPath(new URL('../references/bare-server.mjs', import.meta.url));
const BARE_RECEIPTS = fileURLToPath(new URL('../references/bare-receipts.mjs', import.meta.url));

const running = new Set();

/** The most that a process has held, in MiB. */
export const peakMemoryOf = (pid) => /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1] / 1024;

/** `books` are district files by IRN. The server gets copies, in the directory that `argsFor` is given. */
async function start(books, argsFor) {
  const directory = newDirectory();
  const [data, logFile] = [join(directory, 'data'), join(directory, 'log')];
  const fileOf = (irn) => join(data, `${irn}.sqlite`);
  mkdirSync(data);
  for (const [irn, file] of Object.entries(books)) copyFileSync(file, fileOf(irn));

  const token = randomUUID();
  const log = openSync(logFile, 'w');
  const child = startProcess(process.execPath, argsFor(data, fileOf), {
    env: { ...process.env, FUNDBOOK_ADMIN_TOKEN: token },
    stdio: ['ignore', 'pipe', log],
  });
  closeSync(log);
  const exited = once(child, 'exit');
  const [, port] = /127\.0\.0\.1:(\d+)/.exec(await Promise.race([once(child.stdout, 'data'), exited])) ?? [];
  if (!port) throw new Error(`A server did not start:\n${readFileSync(logFile, 'utf8')}`);

  const client = clientOf({ port, token });
  const server = {
    ...client,
    address: { port, token },
    fileOf,
    pid: child.pid,
    peakMemory: () => peakMemoryOf(child.pid),
    openFiles: () => readdirSync(`/proc/${child.pid}/fd`).length,
    async stop() {
      running.delete(server);
      client.close();
      child.kill('SIGTERM');
      await exited;
      rmSync(directory, { recursive: true });
    },
  };
  running.add(server);
  return server;
}

export function startService(books = {}, more = []) {
  const profile = options.profile ? ['--cpu-prof', '--cpu-prof-dir', options.profile] : [];
  return start(books, (data) => [...profile, SERVICE, 'serve', '--data', data, '--port', '0', ...more]);
}

export const startBare = (irn, file) => start({ [irn]: file }, (_data, fileOf) => [BARE, fileOf(irn)]);

export const startBareReceipts = (irn) => start({}, (_data, fileOf) => [BARE_RECEIPTS, fileOf(irn)]);

export const stopAll = () => Promise.all([...running].map((server) => server.stop()));

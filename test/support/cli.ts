// The built command line, run as a user runs it.

import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished } from 'vitest';

export const PROGRAM = fileURLToPath(new URL('../../dist/src/cli/main.js', import.meta.url));

const withoutOwnSettings = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !name.startsWith('FUNDBOOK_')),
);

export function execute(program, args, { env = {}, cwd = undefined } = {}) {
  return new Promise<{ code: number; stdout: string; stderr: string }>((resolve) => {
    const options = { cwd, env: { ...withoutOwnSettings, ...env }, maxBuffer: 2 ** 28 };
    execFile(program, args, options, (error, stdout, stderr) =>
      resolve({ code: Number(error?.code ?? 0), stdout, stderr }),
    );
  });
}

export const fundbook = (args, options?) => execute(process.execPath, [PROGRAM, ...args], options);

/** Starts `fundbook serve`, or another command that serves, on a free loopback port, and ends it with the test. */
export async function serve(directory, env = {}, program = [process.execPath, PROGRAM], command = ['serve']) {
  const child = spawn(program[0], [...program.slice(1), ...command, '--data', directory, '--port', '0'], {
    env: { ...withoutOwnSettings, ...env },
  });
  const exited = once(child, 'exit');
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await exited;
  });
  let output = '';
  const url = await new Promise<string>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk;
        const found = /is serving .*? at (http:\/\/[\d.]+:\d+)/.exec(output);
        if (found) resolve(found[1]);
      });
    }
    exited.then(() => reject(new Error(`The server stopped: ${output}`)));
  });
  async function stop(signal = 'SIGTERM') {
    child.kill(signal);
    return (await exited)[0];
  }
  return { url, pid: child.pid, stop, output: () => output };
}

/** `fundbook demo --serve`, with the sign-in that it prints. */
export async function serveDemo(directory, program = undefined) {
  const server = await serve(directory, {}, program, ['demo', '--serve']);
  await expect.poll(server.output, { timeout: 30_000 }).toContain('Ctrl+C');
  const [, username, password] = /Username +(\S+)\s+Password +(\S+)/.exec(server.output());
  return { ...server, username, password };
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

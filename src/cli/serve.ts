import { Command, InvalidArgumentError } from 'commander';
import { OPERATOR_TOKEN_FILE, operatorToken } from '../access/operator-token.js';
import { LIMITS } from '../core/limits.js';
import { Failure } from './failure.js';

interface Options {
  data: string;
  port: number;
  host: string;
  trustProxy?: string;
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError('Give a number up to 65535.');
  return Number(text);
}

async function serve({ data, port, host, trustProxy }: Options): Promise<void> {
  // Loaded here, so that the commands that are only clients start quickly.
  const [{ Districts }, { buildApp }] = await Promise.all([
    import('../districts/districts.js'),
    import('../http/app.js'),
  ]);
  (await import('../districts/lock.js')).lockDirectory(data);
  const districts = new Districts({ directory: data });
  const { hash, made } = operatorToken(data, process.env.FUNDBOOK_ADMIN_TOKEN);
  const app = await buildApp({ districts, operatorTokenHash: hash, log: process.stderr, trustProxy });

  // Closing stops new connections, lets requests in progress finish, and then closes the files.
  const stop = (): void => {
    app.log.info('stopping');
    setTimeout(() => app.server.closeAllConnections(), LIMITS.drainSeconds * 1000).unref();
    void app.close();
  };
  for (const signal of ['SIGTERM', 'SIGINT']) process.once(signal, stop);
  const url = await app.listen({ port, host }).catch((error: Error) => {
    throw new Failure(`Cannot listen on ${host}:${port} (${error.message}). Choose another --port or --host.`);
  });
  if (made) {
    made.keep();
    console.log(`The operator's token, shown only this once: ${made.token}`);
    console.log(`If it is lost, delete ${OPERATOR_TOKEN_FILE} in the data directory and start again.`);
  }
  console.log(`Fundbook is serving ${data} at ${url}, with its API described at ${url}/docs`);
}

export function serveCommand(): Command {
  return new Command('serve')
    .description('run the service')
    .requiredOption('--data <directory>', "where the districts' files are kept")
    .option('--port <number>', 'the port to listen on', parsePort, 8080)
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .option('--trust-proxy <addresses>', 'the proxies whose X-Forwarded headers are believed, such as 127.0.0.1')
    .addHelpText(
      'after',
      "\nFUNDBOOK_ADMIN_TOKEN sets the operator's token. Without it, the first start makes one and prints it once.",
    )
    .action(serve);
}

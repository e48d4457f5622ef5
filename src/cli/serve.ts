import { Command, InvalidArgumentError, Option } from 'commander';
import type { ServiceOptions } from './start-service.js';

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError('Give a number up to 65535.');
  return Number(text);
}

export const portOption = (): Option =>
  new Option('--port <number>', 'the port to listen on').argParser(parsePort).default(8080);

export function serveCommand(): Command {
  return new Command('serve')
    .description('run the service, and the console')
    .requiredOption('--data <directory>', "where the districts' files are kept")
    .addOption(portOption())
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .option('--trust-proxy <addresses>', 'the proxies whose X-Forwarded headers are believed, such as 127.0.0.1')
    .option('--replica <url>', 'a folder or an s3:// address to keep a live copy in, with Litestream')
    .option('--new-replica', 'begin again in an empty replica, though this data directory has had one')
    .addHelpText(
      'after',
      "\nFUNDBOOK_ADMIN_TOKEN sets the operator's token. Without it, the first start makes one and prints it once.\nFUNDBOOK_SECRETS_KEY sets the key that encrypts secrets. Without it, the first start makes one in the data directory.\nFUNDBOOK_PUBLIC_URL and FUNDBOOK_OIDC_NAME_ISSUER, _CLIENT_ID and _CLIENT_SECRET add an identity provider.\nFUNDBOOK_SMTP_URL and FUNDBOOK_MAIL_FROM set up mail.\nFUNDBOOK_BACKUP_DIR, _AT and _KEEP schedule a daily backup.",
    )
    .action(async (options: ServiceOptions) => {
      // Loaded here, so that the commands that are only clients start quickly.
      const { startService } = await import('./start-service.js');
      await startService(options, process.stderr);
    });
}

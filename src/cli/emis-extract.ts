import { Command, InvalidArgumentError, Option } from 'commander';
import { summaryLines } from '../features/emis/summary.js';
import { withClientOptions } from './client.js';
import { extractAll } from './emis-extract-all.js';
import { recordsOption } from './emis-files.js';
import { type ExtractOptions, takeExtract } from './emis-take.js';
import { Failure } from './failure.js';
import { meansFolder } from './output.js';

function parseYear(text: string): string {
  if (!/^\d{4}$/.test(text)) throw new InvalidArgumentError('Give four digits, such as 2026.');
  return text;
}

async function extractOne(options: ExtractOptions): Promise<void> {
  const { year, format, out } = options;
  const { id, files, summary, findings } = await takeExtract(options, format === 'csv' || meansFolder(out));
  const lines = [
    ...findings.map(
      ({ severity, code, message }) =>
        `${severity === 'fatal' ? 'Fatal to other records' : 'Warning'}, ${code}: ${message}`,
    ),
    '',
    ...summaryLines(summary),
    '',
    ...files.map(({ path, sha256 }) => `Wrote ${path} (SHA-256 ${sha256})`),
    ...(id === null ? [] : [`The server keeps this as extract ${id} of fiscal year ${year}.`]),
  ];
  console.log(lines.join('\n').trimStart());
}

function extract({ all, ...options }: ExtractOptions & { all?: true }, command: Command): Promise<void> {
  if (all && command.getOptionValueSource('district') === 'cli')
    throw new Failure('Give --all or --district, not both.');
  return all ? extractAll(options) : extractOne(options);
}

export function emisExtractCommand(): Command {
  const command = new Command('extract')
    .description('validate a fiscal year on a running server, and write its H records whole or not at all')
    .requiredOption('--year <fiscal year>', 'such as 2026, which ends on June 30, 2026', parseYear)
    .addOption(
      new Option('--format <format>', 'one fixed-length file, or a CSV file for each kind')
        .choices(['fixed', 'csv'])
        .default('fixed'),
    )
    .addOption(recordsOption('all but profiles'))
    .option('--header', 'head each CSV file with its element numbers')
    .option('--all', 'every district, going on past any that is blocked; takes a token of the whole installation')
    .option('--out <path>', 'the folder to write into, or a name such as h.txt for one fixed-length file', '.');
  return withClientOptions(command)
    .addHelpText(
      'after',
      'Exit codes: 0 written, 2 blocked by a fatal finding, 3 server unreachable, 1 anything else.\nWith --all, 1 if any district was blocked or failed.',
    )
    .action(extract);
}

import { statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import type { ExtractFiles } from '../features/emis/routes.js';
import { summaryLines } from '../features/emis/summary.js';
import { Client, type ClientOptions, withClientOptions } from './client.js';
import { recordsOption } from './emis-files.js';
import { Failure } from './failure.js';
import { writeWhole } from './output.js';

interface Options extends ClientOptions {
  year: string;
  format: 'fixed' | 'csv';
  records?: string[];
  header?: boolean;
  out?: string;
}

function parseYear(text: string): string {
  if (!/^\d{4}$/.test(text)) throw new InvalidArgumentError('Give four digits, such as 2026.');
  return text;
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

async function extract({ year, format, records, header, out = '.', ...server }: Options): Promise<void> {
  // One request, so that the validation and every file are of one state of the books.
  const { id, files, summary, findings } = await new Client(server).getJson<ExtractFiles>(`/emis/h/${year}/files`, {
    format,
    records: records?.join(','),
    header: String(header ?? false),
  });
  const intoFolder = format === 'csv' || /[/\\]$/.test(out) || isFolder(out);
  const placed = files.map((file) => ({ ...file, path: intoFolder ? join(out, basename(file.name)) : out }));
  // Moving a file onto a folder would fail only after the files before it were in place.
  const inTheWay = placed.find(({ path }) => isFolder(path));
  if (inTheWay) throw new Failure(`${inTheWay.path} is a folder. Move it, or choose another place with --out.`);
  writeWhole(new Map(placed.map(({ path, content }) => [path, content])));

  const lines = [
    ...findings.map(
      ({ severity, code, message }) =>
        `${severity === 'fatal' ? 'Fatal to other records' : 'Warning'}, ${code}: ${message}`,
    ),
    '',
    ...summaryLines(summary),
    '',
    ...placed.map(({ path, sha256 }) => `Wrote ${path} (SHA-256 ${sha256})`),
    ...(id === null ? [] : [`The server keeps this as extract ${id} of fiscal year ${year}.`]),
  ];
  console.log(lines.join('\n').trimStart());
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
    .option('--out <path>', 'the fixed-length file, or the folder to write into (default: here)');
  return withClientOptions(command)
    .addHelpText('after', 'Exit codes: 0 written, 2 blocked by a fatal finding, 3 server unreachable, 1 anything else.')
    .action(extract);
}

import { join } from 'node:path';
import { Command, Option } from 'commander';
import { LAYOUTS, RECORD_KINDS, type RecordKind } from '../emis/layouts.js';
import { Client, type ClientOptions, withClientOptions } from './client.js';
import { Failure } from './failure.js';
import { writeWhole } from './output.js';

interface Options extends ClientOptions {
  year: string;
  format: 'fixed' | 'csv';
  records?: string;
  header?: boolean;
  out?: string;
}

function kindsOf(records: string | undefined): RecordKind[] {
  const asked = records?.split(',') ?? RECORD_KINDS;
  const unknown = asked.find((kind) => !RECORD_KINDS.includes(kind as RecordKind));
  if (unknown !== undefined)
    throw new Failure(`"${unknown}" is not a kind of record. Give --records some of ${RECORD_KINDS.join(',')}.`);
  return asked as RecordKind[];
}

async function fetchFiles({ year, format, records, header, out, ...server }: Options): Promise<Map<string, Buffer>> {
  const client = new Client(server);
  const path = `/emis/h/${encodeURIComponent(year)}`;
  const stem = `${client.irn}-${year}H`;
  if (format === 'fixed') return new Map([[out ?? `${stem}.txt`, await client.get(path, { records })]]);

  const files = new Map<string, Buffer>();
  for (const kind of kindsOf(records)) {
    const { csvType } = LAYOUTS[kind];
    files.set(
      join(out ?? '.', `${stem}-${csvType}.csv`),
      await client.get(`${path}/csv/${csvType}`, { header: String(header ?? false) }),
    );
  }
  return files;
}

export function emisExtractCommand(): Command {
  const command = new Command('extract')
    .description("write a fiscal year's H records from a running server")
    .requiredOption('--year <fiscal year>', 'such as 2026, which ends on June 30, 2026')
    .addOption(
      new Option('--format <format>', 'one fixed-length file, or a CSV file for each kind')
        .choices(['fixed', 'csv'])
        .default('fixed'),
    )
    .option('--records <kinds>', `some of ${RECORD_KINDS.join(',')} (default: all)`)
    .option('--header', 'head each CSV file with its element numbers')
    .option('--out <path>', 'the file, or the folder for the CSV files (default: here)');
  return withClientOptions(command)
    .addHelpText('after', 'Exit codes: 0 written, 2 blocked by a fatal finding, 3 server unreachable, 1 anything else.')
    .action(async (options: Options) => {
      const files = await fetchFiles(options);
      writeWhole(files);
      for (const [path, content] of files)
        console.log(`Wrote ${path}: ${content.toString().split('\n').length - 1} lines`);
    });
}

import { Command } from 'commander';
import { counted } from '../core/plurals.js';
import { LAYOUTS, RECORD_KINDS, type RecordKind } from '../features/emis/layouts.js';
import type { Positions } from '../features/emis/positions.js';
import type { ReadRecord } from '../features/emis/reader/reading.js';
import { validateRecords } from '../features/emis/reader/record-faults.js';
import { summarize, summaryLines } from '../features/emis/summary.js';
import { inColumns } from './columns.js';
import { extractsIn, faultLines, readPaths, shownValue, withPositionOptions } from './emis-files.js';
import { EXIT, Failure } from './failure.js';

/** One kind's records in columns, each after its line in the file. */
function recordTable(kind: RecordKind, records: readonly ReadRecord[]): string[] {
  const { title, key, body } = LAYOUTS[kind];
  const fields = body.filter(({ name }) => !(key as readonly string[]).includes(name));
  const rows = [
    ['at', key.join('-'), ...fields.map(({ name }) => name)],
    ...records.map(({ line, subject, values }) =>
      [String(line), subject, ...fields.map(({ name }) => values[name])].map(shownValue),
    ),
  ];
  const toRight = [true, false, ...fields.map(({ type }) => type === 'amount')];
  return [`== ${title} records`, ...inColumns(rows, toRight), ''];
}

type Options = { quiet?: boolean } & Positions;

/** Prints one extract, and gives its verdict. */
async function checkOne(paths: string[], { quiet, ...positions }: Options): Promise<string> {
  const { records, faults: ofLayout, notes } = await readPaths(paths, positions);
  const faults = [...ofLayout, ...validateRecords(records)];
  const ofKind = (kind: RecordKind): ReadRecord[] => records.filter((record) => record.kind === kind);
  const kinds = RECORD_KINDS.filter((kind) => ofKind(kind).length > 0);
  const absent = (['cash', 'expenditure', 'receipt'] as const).filter((kind) => !kinds.includes(kind));
  const [first] = records;
  const verdict = `${counted(records.length, 'record')} read, ${faults.length === 0 ? 'no faults' : counted(faults.length, 'fault')}`;

  const lines = [
    ...(first ? [`District ${first.values.districtIrn}, fiscal year ${first.values.fiscalYear}`, ''] : []),
    ...(quiet ? [] : kinds.flatMap((kind) => recordTable(kind, ofKind(kind)))),
    ...summaryLines(summarize(records, kinds)),
    ...(first && absent.length > 0 ? [`There are no ${absent.join(' or ')} records to tie.`] : []),
    ...notes,
    '',
    ...faultLines(faults),
    `${verdict}.`,
  ];
  console.log(lines.join('\n').trimStart());
  if (faults.length > 0) process.exitCode = EXIT.blocked;
  return verdict;
}

/** One that cannot be read does not keep the others from being checked. */
async function checkEach(extracts: ReadonlyMap<string, string[]>, options: Options): Promise<void> {
  const rows = [['Extract', 'Outcome']];
  for (const [name, paths] of extracts) {
    const verdict = await checkOne(paths, options).catch((error: unknown) => {
      if (!(error instanceof Failure)) throw error;
      process.exitCode = EXIT.blocked;
      return error.message;
    });
    rows.push([name, verdict].map(shownValue));
    console.log('');
  }
  console.log(inColumns(rows).join('\n'));
}

async function check(paths: string[], options: Options): Promise<void> {
  const extracts = paths.length === 1 ? extractsIn(paths[0] ?? '') : new Map<string, string[]>();
  const [only = paths] = extracts.values();
  await (extracts.size > 1 ? checkEach(extracts, options) : checkOne(only, options));
}

export function emisCheckCommand(): Command {
  return withPositionOptions(new Command('check'))
    .description("print any program's H file, fixed-length or CSV, and report its faults; needs no server")
    .argument('<file...>', "a file, or the CSV files of one extract, or a folder of one or many districts' files")
    .option('--quiet', 'print the totals and faults, and not the records')
    .addHelpText('after', '\nExit codes: 0 no faults, 2 faults, 1 anything else.')
    .action(check);
}

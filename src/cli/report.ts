import { join } from 'node:path';
import { Command } from 'commander';
import { Client, type ClientOptions, withClientOptions } from './client.js';
import { Failure } from './failure.js';
import { namesFolder, writeWhole } from './output.js';

type Options = ClientOptions & { out?: string } & Record<string, string | string[] | undefined>;

function fileNameOf(irn: string, name: string, { period, to, format }: Omit<Options, 'url'>): string {
  const stem = [irn, name, period ?? to].filter(Boolean).join('-');
  return `${stem.replace(/[^\w-]+/g, '_')}.${format === 'text' ? 'txt' : format}`;
}

export function reportCommand(): Command {
  const command = new Command('report')
    .description('print a report from a running server')
    .argument('<name>', 'such as finsumm, budsum or balchk, or the name of a saved report')
    .option('--period <month>', 'such as 2025-11 (default: this month)')
    .option('--from <date>', 'the first day of a detail report')
    .option('--to <date>', 'its last day')
    .option('--run <reference>', 'one payroll run, with its voids and redistributions')
    .option('--pay-group <name>', 'one pay group')
    .option('--period-end <date>', 'one pay cycle')
    .option('--include <accounts...>', 'such as "fund:4*,object:510..549"')
    .option('--exclude <accounts...>', 'accounts to leave out, written the same way')
    .option('--account <codes...>', 'only these accounts, and those beneath them')
    .option('--group-by <dimensions>', 'subtotals, such as fund,function:2')
    .option('--book <book>', 'one book of the journal')
    .option('--bank <code>', 'one bank of the check register')
    .option('--outstanding', 'only checks that have not cleared, or orders that are open')
    .option('--percent <percent>', 'the least share of a budget used, for pctbud')
    .option('--threshold <amount>', 'the least paid to a vendor')
    .option('--vendor <number>', 'one vendor, for vendor-payments')
    .option('--payee <name>', 'one payee that has no vendor number')
    .option('--kind <kind>', 'one kind of account, for chart')
    .option('--order <numbers>', 'purchase orders joined by commas, for trnled')
    .option('--starts-with <text>', "the start of a line's description, for rcptsel")
    .option('--basis <basis>', 'cash or accrual, for the trial balance')
    .option('--draft', "with the year's draft budget, for appres, certbal and amdcert")
    .option('--format <format>', 'text, csv, json, xlsx or pdf', 'text')
    .option('--out <path>', 'write it to a file, or into a folder that exists or is given with a / at its end');
  return withClientOptions(command).action(async (name: string, { url, district, out, ...query }: Options) => {
    if (!out && process.stdout.isTTY && ['xlsx', 'pdf'].includes(String(query.format)))
      throw new Failure(`${query.format} is not for a terminal. Add --out FILE.`);
    const client = new Client({ url, district });
    const report = await client.get(`/reports/${encodeURIComponent(name)}`, query);
    if (!out) return void process.stdout.write(report);
    const path = namesFolder(out) ? join(out, fileNameOf(client.irn, name, query)) : out;
    writeWhole(new Map([[path, report]]));
    if (path !== out) console.log(`Wrote ${path}`);
  });
}

import { Command } from 'commander';
import { Client, type ClientOptions, withClientOptions } from './client.js';
import { writeWhole } from './output.js';

type Options = ClientOptions & { out?: string } & Record<string, string | string[] | undefined>;

export function reportCommand(): Command {
  const command = new Command('report')
    .description('print a report from a running server')
    .argument('<name>', 'such as finsumm, appsum, budsum, revsum, trial-balance or balchk')
    .option('--period <month>', 'such as 2025-11 (default: this month)')
    .option('--from <date>', 'the first day of a detail report')
    .option('--to <date>', 'its last day')
    .option('--run <reference>', 'one payroll run, with its voids and redistributions')
    .option('--pay-group <name>', 'one pay group')
    .option('--period-end <date>', 'one pay cycle')
    .option('--basis <basis>', 'cash or accrual, for the trial balance')
    .option('--format <format>', 'text, csv or json', 'text')
    .option('--out <file>', 'write it to a file');
  return withClientOptions(command).action(async (name: string, { url, district, out, ...query }: Options) => {
    const report = await new Client({ url, district }).get(`/reports/${encodeURIComponent(name)}`, query);
    if (out) writeWhole(new Map([[out, report]]));
    else process.stdout.write(report);
  });
}

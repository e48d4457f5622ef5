// District files that are built once, and copied for each server that needs them.
import { copyFileSync, existsSync, mkdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { options } from '../harness/options.mjs';
import { newDirectory } from '../harness/scratch.mjs';
import { startService } from '../harness/servers.mjs';
import { listOf } from './chart.mjs';
import { budget, createDistrict, FISCAL_YEAR, reconcileJune } from './district.mjs';
import { postYears } from './year.mjs';

export const IRN = '100001';

const directory = options.keep ?? newDirectory();

async function build(file, chart, years) {
  if (years > 0) console.error(`Posting ${years * 12} months for a district of the ${chart.name} size`);
  const server = await startService();
  const fiscalYears = listOf(years, (index) => FISCAL_YEAR - years + 1 + index);
  const district = await createDistrict(server, IRN, chart, fiscalYears[0] ?? FISCAL_YEAR);
  if (years === 0) await district.call('POST', '/budgets', budget(chart, FISCAL_YEAR));
  await postYears(district, chart, fiscalYears);
  await reconcileJune(district);

  mkdirSync(directory, { recursive: true });
  const source = new Database(server.fileOf(IRN), { readonly: true });
  await source.backup(`${file}.part`);
  source.close();
  renameSync(`${file}.part`, file);
  await server.stop();
}

/** The file of district `IRN` with some years posted. With none, it has only its chart, budget and opening balances. */
export async function booksOf(chart, years) {
  const file = join(directory, `${chart.name}-${years}.sqlite`);
  if (!existsSync(file)) await build(file, chart, years);
  return file;
}

/** Gives a running service another district with the same books, which is quicker than posting them again. */
export function copyAs(file, server, irn) {
  copyFileSync(file, server.fileOf(irn));
  const db = new Database(server.fileOf(irn));
  db.prepare('update district set irn = ?').run(irn);
  db.prepare('update operational_units set irn = ? where irn = ?').run(irn, IRN);
  db.close();
}

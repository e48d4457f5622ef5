// `emis extract --all`: every district's extract, into one folder.

import { mkdirSync, readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { counted } from '../core/plurals.js';
import type { StatusRow } from '../features/installation/status-table.js';
import { onOneLine } from '../reports/render/cells.js';
import { Server } from './client.js';
import { inColumns } from './columns.js';
import { type ExtractOptions, takeExtract } from './emis-take.js';
import { EXIT, Failure } from './failure.js';

const OUTCOMES = ['written', 'blocked', 'failed', 'skipped'] as const;

interface Result {
  outcome: (typeof OUTCOMES)[number];
  /** For the table. */
  detail: string;
  /** All that the server said. */
  messages?: string[];
}

async function listDistricts({ url, year }: ExtractOptions): Promise<StatusRow[]> {
  try {
    const query = { fiscalYear: year, refresh: 'false' };
    return (await new Server(url).read<{ items: StatusRow[] }>('/status', query)).items;
  } catch (error) {
    if (!(error instanceof Failure && error.refused?.code === 'FORBIDDEN')) throw error;
    throw new Failure(
      "This token is one district's. --all takes a token of the whole installation, or the operator's.",
    );
  }
}

async function extractOne(options: ExtractOptions): Promise<Result> {
  try {
    const { files, findings } = await takeExtract(options, true);
    const written = files.length === 1 ? basename(files[0]?.path ?? '') : counted(files.length, 'file');
    return {
      outcome: 'written',
      detail: findings.length > 0 ? `${written}, ${counted(findings.length, 'finding')}` : written,
    };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    const { code, messages = [error.message] } = error.refused ?? {};
    if (code === 'DATE_OUT_OF_RANGE') return { outcome: 'skipped', detail: `Its books do not cover ${options.year}` };
    if (code !== 'EXTRACT_BLOCKED') return { outcome: 'failed', detail: code ?? error.message, messages };
    return { outcome: 'blocked', detail: `${code}, ${counted(messages.length, 'fatal finding')}`, messages };
  }
}

function filesIn(out: string): string[] {
  try {
    mkdirSync(out, { recursive: true });
    return readdirSync(out);
  } catch (error) {
    throw new Failure(`Cannot write into ${out} (${(error as Error).message}). Give --out a folder.`);
  }
}

export async function extractAll(options: ExtractOptions): Promise<void> {
  const { year, out } = options;
  const districts = await listDistricts(options);
  if (districts.length === 0) throw new Failure(`${options.url} has no district. Check --url.`);
  const earlier = filesIn(out);
  const rows: string[][] = [];
  const counts = { written: 0, blocked: 0, failed: 0, skipped: 0 };
  for (const [index, { irn, name }] of districts.entries()) {
    const { outcome, detail, messages = [] } = await extractOne({ ...options, district: irn });
    counts[outcome] += 1;
    console.error([`${index + 1} of ${districts.length}: ${irn} ${outcome}`, ...messages.map(onOneLine)].join('\n  '));
    // It is not deleted, since it may be what was filed, but it must not pass for today's.
    const isLeft = outcome !== 'written' && earlier.some((file) => file.startsWith(`${irn}-${year}H`));
    rows.push(
      [irn, name ?? '', outcome, isLeft ? `${detail}. An earlier extract is still in the folder.` : detail].map(
        onOneLine,
      ),
    );
  }
  const total = OUTCOMES.flatMap((outcome) => (counts[outcome] > 0 ? `${counts[outcome]} ${outcome}` : [])).join(', ');
  const table = inColumns([['IRN', 'District', 'Outcome', 'Detail'], ...rows]);
  console.log([...table, '', `Fiscal year ${year}, into ${out}: ${total}.`].join('\n'));
  if (counts.blocked + counts.failed > 0 || counts.written === 0) process.exitCode = EXIT.failed;
}

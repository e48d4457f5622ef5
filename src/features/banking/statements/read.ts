// From a file's bytes to one bank account's transactions.

import { sha256 } from '../../../core/canonical.js';
import { groupBy } from '../../../core/collections.js';
import { explained, type Warning } from '../../../core/errors.js';
import { LIMITS } from '../../../core/limits.js';
import { decodeText } from '../../../platform/tables/decode.js';
import type { Layout } from '../../../platform/tables/layout.js';
import { refuseFile, refuseTooManyRows } from '../../../platform/tables/refusals.js';
import { isZip } from '../../../platform/tables/xlsx/zip.js';
import { isBai2, readBai2 } from './bai2.js';
import { isOfx, readOfx } from './ofx.js';
import { type LeftOut, quoted, type StatementFile, type StatementLine, withoutLeadingZeros } from './statement.js';
import { readStatementTable } from './table.js';

export interface Statement {
  format: StatementFile['format'];
  account: string;
  lines: StatementLine[];
  warnings: Warning[];
  columns: StatementFile['columns'];
  leftOut: { reason: LeftOut['reason']; count: number; places: string[] }[];
  fileHash: string;
}

const MOST_NAMED = 50;

/** A spreadsheet strips an account number's zeros, and people leave out its dashes. */
export const accountKey = (account: string): string => withoutLeadingZeros(account.replace(/[ -]/g, ''));

async function readFile(bytes: Buffer, layout?: Layout): Promise<StatementFile> {
  const text = isZip(bytes) ? '' : decodeText(bytes);
  if (isBai2(text)) return readBai2(text);
  return isOfx(text) ? readOfx(text) : readStatementTable(bytes, layout);
}

const LEFT_OUT_WARNINGS: Partial<Record<LeftOut['reason'], (which: string) => string>> = {
  pending: (which) => `Pending transactions are left out (${which}). They will come with a later statement.`,
  failed: (which) => `Transactions that failed, or were cancelled or returned, are left out (${which}).`,
};

function warningsOf(leftOut: Statement['leftOut']): Warning[] {
  return leftOut.flatMap(({ reason, count, places }) => {
    const message = LEFT_OUT_WARNINGS[reason]?.(`${count}, from ${places[0]}`);
    return message ? [explained('PENDING_LEFT_OUT', '', message)] : [];
  });
}

export async function readStatement(bytes: Buffer, wanted?: string, layout?: Layout): Promise<Statement> {
  const file = await readFile(bytes, layout);
  const { format, parts, columns } = file;
  const accounts = groupBy(parts, ({ account }) => accountKey(account));
  const names = [...accounts.values()]
    .slice(0, MOST_NAMED)
    .map(([part]) => quoted(part?.account))
    .join(', ');
  if (wanted === undefined && accounts.size > 1)
    refuseFile(
      {
        cause: `The file holds ${accounts.size} bank accounts: ${names}.`,
        remedy: `Say which to import.`,
        api: `See &account=.`,
      },
      'account',
    );
  const takesAll = wanted === undefined || parts.every(({ account }) => account === '');
  const chosen = takesAll
    ? parts
    : (accounts.get(accountKey(wanted)) ??
      refuseFile(
        { cause: `The file has no account ${quoted(wanted)}.`, remedy: `Give one of these: ${names}.` },
        'account',
      ));

  for (const { obstacle } of chosen)
    if (obstacle) refuseFile(obstacle, /^Row \d+/.exec(obstacle.cause)?.[0].toLowerCase());
  const lines = chosen.flatMap((part) => part.lines);
  if (lines.length > LIMITS.rowsInFile) refuseTooManyRows();
  const account = chosen[0]?.account ?? '';
  // One file is rightly imported once for each of its accounts.
  const fileHash = accounts.size > 1 ? sha256(`${sha256(bytes)} ${account}`) : sha256(bytes);
  const byReason = groupBy(
    [file, ...chosen].flatMap((each) => each.leftOut ?? []),
    ({ reason }) => reason,
  );
  const leftOut = [...byReason].map(([reason, own]) => ({
    reason,
    count: own.length,
    places: own.slice(0, MOST_NAMED).map(({ place }) => place),
  }));
  const warnings = [...[file, ...chosen].flatMap((each) => each.warnings ?? []), ...warningsOf(leftOut)];
  return { format, account, lines, warnings, columns, leftOut, fileHash };
}

export interface StatementImport extends Statement {
  bank: string;
  again?: boolean;
  contentHash: string;
}

export async function readForBank(
  bytes: Buffer,
  { bank, account, again }: { bank: string; account?: string; again?: boolean },
  layout?: Layout,
): Promise<StatementImport> {
  const statement = await readStatement(bytes, account, layout);
  const { lines, fileHash } = statement;
  // Two statements with no transactions are not the same rows.
  const contentHash = lines.length > 0 ? sha256(JSON.stringify([bank, lines])) : fileHash;
  return { ...statement, bank, again, contentHash };
}

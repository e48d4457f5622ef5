// Storing a statement's transactions, each once however statements overlap, and matching what is sure.
import { and, between, eq } from 'drizzle-orm';
import { type Static, Type } from 'typebox';
import { inserter } from '../../db/inserter.js';
import { bankTransactions } from '../../db/schema/index.js';
import { groupBy, sortedBy } from '../core/collections.js';
import { displayAmount, formatAmount } from '../core/money.js';
import { DateText, Fields, Figure } from '../core/wire.js';
import { checkNotImported, Imported, recordImport } from '../ledger/imported-files.js';
import { Setting } from '../ledger/settings.js';
import { command, type Work } from '../ledger/work.js';
import { requireBank } from './banks.js';
import { accountKey, type StatementImport } from './statements/read.js';
import type { StatementLine } from './statements/statement.js';
import { matchWhatIsSure } from './sure-matches.js';

export const ImportedStatement = Fields({
  ...Imported.properties,
  transactions: Type.Array(Fields({ date: DateText, amount: Figure, checkNumber: Type.Optional(Type.String()) }), {
    description: "All that the file holds for the account, in the file's order. Money out is below zero",
  }),
  added: Type.Integer({ description: 'How many of them no earlier statement had' }),
  matched: Type.Integer({ description: 'How many sure matches were made' }),
});

const insertTransaction = inserter(bankTransactions);

/** The last digits of the account number on each bank code's latest statement. */
const accountEndings = new Setting<string>('bank-account-ending');

function warnOfOtherAccount(work: Work, { bank, account }: StatementImport): void {
  const [ending, known] = [accountKey(account).slice(-4), accountEndings.get(work.db, bank)];
  if (ending === '' || ending === known) return;
  if (known !== undefined) {
    work.warn(
      'OTHER_BANK_ACCOUNT',
      `This statement is of an account ending in ${ending}, and the last for bank ${bank} was of one ending in ${known}. Make sure that the bank code is right.`,
    );
  }
  accountEndings.set(work, ending, bank);
}

/**
 * Each stored transaction stands for one line of the file with its date, amount and check number, so two alike in
 * one file both count. Only the bank's own ids can show that a line is not the stored one that it looks like.
 */
function newLines(work: Work, { bank, format, lines }: StatementImport): StatementLine[] {
  const inOrder = sortedBy(lines, ({ date }) => date);
  const span = between(bankTransactions.date, inOrder[0]?.date ?? '', inOrder.at(-1)?.date ?? '');
  const stored = work.db
    .select()
    .from(bankTransactions)
    .where(and(eq(bankTransactions.bank, bank), span))
    .all();

  let [left, fresh] = [stored, inOrder];
  type Side = { date: string; amount: number; checkNumber?: string | null; reference?: string | null; format?: string };
  /** Pairs off lines and stored transactions that have one key. No key, no pair. */
  const pairOff = (keyOf: (side: Side, isStored: boolean) => string | null | undefined | false): void => {
    const fullKey = (side: Side, isStored: boolean): string => {
      const key = keyOf(side, isStored);
      return typeof key === 'string' ? `${side.date} ${side.amount} ${key}` : `none ${isStored}`;
    };
    const groups = groupBy(left, (each) => fullKey(each, true));
    fresh = fresh.filter((line) => !groups.get(fullKey(line, false))?.pop());
    left = [...groups.values()].flat();
  };
  const idOf = (side: Side): string | undefined => ((side.format ?? format) === format && side.reference) || undefined;
  const numberOf = (side: Side): string => side.checkNumber ?? '';

  pairOff(idOf);
  pairOff((side, isStored) => !(isStored && idOf(side)) && numberOf(side));
  pairOff((side, isStored) => (isStored || !idOf(side)) && numberOf(side));
  // One format may give a check's number where another does not.
  pairOff((side, isStored) => (!isStored || (side.format !== format && !side.checkNumber)) && '');
  pairOff((side, isStored) => (isStored ? side.format !== format : !side.checkNumber) && '');

  const lookOf = (side: Side): string => `${side.date} ${side.amount} ${numberOf(side)}`;
  const looks = new Set(left.map(lookOf));
  const doubtful = fresh.filter((line) => looks.has(lookOf(line)));
  if (doubtful[0]) {
    work.warn(
      'LOOKS_LIKE_EARLIER_TRANSACTION',
      `Transactions were added that differ from earlier ones only in the bank's id (${doubtful.length}), such as ${displayAmount(doubtful[0].amount)} on ${doubtful[0].date}. If the bank changes its ids, delete the copies.`,
    );
  }
  return fresh;
}

export const importStatement = command(
  'bank-statement.import',
  (work, statement: StatementImport): Static<typeof ImportedStatement> => {
    const { bank, format, lines, fileHash, contentHash } = statement;
    requireBank(work, bank);
    const facts = { kind: 'bank-statement', rows: lines.length, fileHash, contentHash };
    checkNotImported(work, facts, statement.again);
    for (const { code, message } of statement.warnings) work.warn(code, message);
    warnOfOtherAccount(work, statement);

    const added = newLines(work, statement);
    const imported = recordImport(work, facts);
    for (const line of added) insertTransaction(work.db, { ...line, bank, format, importId: imported.id });
    return {
      ...imported,
      transactions: lines.map(({ date, amount, checkNumber }) => ({ date, amount: formatAmount(amount), checkNumber })),
      added: added.length,
      matched: matchWhatIsSure(work, bank),
    };
  },
  { summary: ({ bank, fileHash, again, lines }) => ({ bank, fileHash, again, rows: lines.length }) },
);

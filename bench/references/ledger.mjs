// Ledger, the plain-text accounting program, on a journal of the same lines.
import { once } from 'node:events';
import { closeSync, openSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import Database from 'better-sqlite3';
import { newDirectory, startProcess } from '../harness/scratch.mjs';

/**
 * Every line of every book, which the hledger export does not have. Accounts are named `book:kind:fund:scc:code`,
 * since ledger takes more than twice as long when thousands of them share a parent.
 */
export function writeJournal(districtFile) {
  const file = join(newDirectory(), 'year.ledger');
  const db = new Database(districtFile, { readonly: true });
  const transactions = db.prepare(
    `select format('%s Entry %d\n%s\n', date, entries.id, group_concat(
       format('    %s:%s:%s:%s  $%.2f\n', entries.book, own.kind, replace(cash.code, '-', ':'),
         replace(own.code, ':', '/'), amount / 100.0), ''))
     from entries cross join lines on entry_id = entries.id
       cross join accounts as own on own.id = account_id cross join accounts as cash on cash.id = own.cash_account_id
     group by entries.id`,
  );
  const output = openSync(file, 'w');
  for (const transaction of transactions.pluck().iterate()) writeSync(output, transaction);
  closeSync(output);
  db.close();
  return file;
}

export async function ledgerBal(journal) {
  const child = startProcess('ledger', ['--args-only', '-f', journal, 'bal'], { stdio: ['ignore', 'pipe', 'inherit'] });
  const [printed, [status]] = await Promise.all([text(child.stdout), once(child, 'exit')]).catch((cause) => {
    throw new Error('Cannot run ledger. On Debian, install it with "apt-get install ledger".', { cause });
  });
  if (status !== 0) throw new Error(`ledger ended with status ${status}.`);
  return printed;
}

/** Ledger prints a tree, two spaces to a level, and joins an only child's name to its parent's. */
function totalsIn(printed) {
  const totals = new Map();
  const path = [];
  for (const [, amount, indent, name] of printed.matchAll(/^ *\$?(-?[\d.]+) {2}( *)(\S+)$/gm)) {
    path.splice(indent.length / 2, path.length, name);
    totals.set(path.join(':'), Number(amount));
  }
  return totals;
}

export function assertAgrees(printed, finsumm) {
  const totals = totalsIn(printed);
  const pairs = {
    fytdExpended: totals.get('cash:expenditure'),
    fytdReceived: -totals.get('cash:revenue'),
    encumbered: totals.get('encumbrance:expenditure'),
  };
  for (const [column, amount] of Object.entries(pairs)) {
    const ours = finsumm.totals[column];
    if (Number(ours) !== amount) throw new Error(`FINSUMM has ${ours} as ${column}, and ledger has ${amount}.`);
  }
}

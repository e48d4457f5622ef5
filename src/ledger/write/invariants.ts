// What is always true of the journal. Commands refuse bad requests before they get here, with a helpful
// message, so a failure here is a fault in a posting rule: it answers 500 and stores nothing.

import { kindOf } from '../../core/account-codes.js';
import { type Entry, type Line, linesIn, netByCashAccount, reversed, summed } from '../../core/entries.js';
import { type GlType, isInterfund } from '../../core/gl-codes.js';
import { formatAmount, totalOf } from '../../core/money.js';
import { dueLines, type Transfer } from '../documents/transfer-lines.js';
import type { DocumentKind } from '../extensions.js';

export interface Posting {
  kind: DocumentKind;
  entries: readonly Entry[];
  opens?: readonly Transfer[];
  reopens?: readonly Transfer[];
  settles?: readonly Transfer[];
}

type GlTypeOf = (account: string) => GlType | undefined;

const interfundLines = (lines: readonly Line[], typeOf: GlTypeOf): Line[] =>
  lines.filter((line) => isInterfund(typeOf(line.account)));

function* entryBreaches(kind: DocumentKind, { book, lines }: Entry, typeOf: GlTypeOf): Iterable<string> {
  for (const [cashAccount, net] of netByCashAccount(lines)) {
    if (net !== 0) yield `a ${book} entry is out of balance in ${cashAccount} by ${formatAmount(net)}`;
  }
  if (totalOf(interfundLines(lines, typeOf)) !== 0) yield `Due From differs from Due To in a ${book} entry`;
  for (const { account } of lines) {
    if (kindOf(account) === 'cash' || kindOf(account) === 'appropriation') yield `${account} takes no lines`;
    if (book === 'cash' && !kind.setsFundBalance && typeOf(account) === 'equity') {
      yield `only an opening balance may touch ${account} in the cash book`;
    }
  }
}

function* transferBreaches(
  { entries, opens = [], reopens = [], settles = [] }: Posting,
  typeOf: GlTypeOf,
): Iterable<string> {
  const dues = interfundLines(linesIn(entries, 'cash'), typeOf);
  if (dues.length + opens.length + reopens.length + settles.length === 0) return;
  const unexplained = summed([
    ...dues,
    ...reversed([...opens, ...reopens].flatMap(dueLines)),
    ...settles.flatMap(dueLines),
  ]);
  for (const { account } of unexplained) yield `the lines on ${account} are not those of its open transfers`;
}

export function assertInvariants(posting: Posting, typeOf: GlTypeOf): void {
  const breaches: string[] = [];
  for (const entry of posting.entries)
    for (const breach of entryBreaches(posting.kind, entry, typeOf)) breaches.push(breach);
  for (const breach of transferBreaches(posting, typeOf)) breaches.push(breach);
  if (breaches.length > 0) throw new Error(`A ${posting.kind.type} would break the journal: ${breaches.join('; ')}`);
}

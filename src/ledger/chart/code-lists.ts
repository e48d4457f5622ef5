// The names of funds, functions, objects and receipt codes: the starting lists, with the installation's edits over them,
// and a district's over those.

import { type Static, Type } from 'typebox';
import type { Db } from '../../../db/connection.js';
import { dimensionsOf, kindOf, LAYOUT, WIDTHS } from '../../core/account-codes.js';
import { sortedBy } from '../../core/collections.js';
import { type Reason, refuse } from '../../core/errors.js';
import { LIMITS } from '../../core/limits.js';
import { Fields, Means, Nullable, OneOf } from '../../core/wire.js';
import { Setting } from '../settings.js';
import { SharedKind } from '../shared-settings.js';
import { command } from '../write/work.js';
import { STARTING_LISTS } from './usas-codes.js';

export const CODE_LISTS = ['fund', 'function', 'object', 'receipt'] as const;
export type CodeList = (typeof CODE_LISTS)[number];

export const ListedCode = Fields({
  code: Type.String(),
  name: Type.String(),
  source: OneOf(['model-written', 'installation', 'district']),
});
type ListedCode = Static<typeof ListedCode>;

interface CodeKey {
  list: CodeList;
  value: string;
}

/** A code with no name has been taken off the list. */
const editsOf = (list: CodeList): Setting<{ code: string; name: string | null }> => new Setting(`code-list-${list}`);

/** Names by code. */
type Edits = Record<string, string | null>;

export const sharedCodes = (list: CodeList): SharedKind<string | null> => new SharedKind(`code-list-${list}`);

/** By code, in order. */
export function editedList(list: CodeList, shared: Edits, own: Edits = {}): Map<string, ListedCode> {
  const codes = new Map<string, ListedCode>();
  for (const line of STARTING_LISTS[list].trim().split('\n')) {
    const code = line.slice(0, WIDTHS[list]);
    codes.set(code, { code, name: line.slice(code.length + 1), source: 'model-written' });
  }
  const lay = (edits: Edits, source: ListedCode['source']): void => {
    for (const [code, name] of Object.entries(edits))
      if (name === null) codes.delete(code);
      else codes.set(code, { code, name, source });
  };
  lay(shared, 'installation');
  lay(own, 'district');
  return new Map(sortedBy(codes, ([code]) => code));
}

export function codeList(db: Db, list: CodeList): Map<string, ListedCode> {
  const own = editsOf(list)
    .all(db)
    .map(({ code, name }) => [code, name]);
  return editedList(list, sharedCodes(list).in(db), Object.fromEntries(own));
}

/** Names an account from the lists: a cash account by its fund, and any other by its function and object, or receipt code. */
export function accountNamer(db: Db): (code: string) => string {
  const lists = CODE_LISTS.map((list) => [list, codeList(db, list)] as const);
  return (code) => {
    const dimensions = dimensionsOf(code);
    const names = lists.flatMap(([list, codes]) => {
      const value = dimensions[list];
      return value === undefined ? [] : (codes.get(value)?.name ?? `${list} ${value}`);
    });
    return (names.length > 1 ? names.slice(1) : names).join(': ').slice(0, LIMITS.name);
  };
}

/** The lists that an account's own codes are in. A fund is looked up once, at its cash account. */
export const listsOf = (code: string): CodeList[] =>
  CODE_LISTS.filter((list) => (list === 'fund' ? kindOf(code) === 'cash' : LAYOUT[kindOf(code)].includes(list)));

export function requireListed(db: Db, { list, value }: CodeKey): ListedCode {
  return (
    codeList(db, list).get(value) ??
    refuse('NOT_FOUND', 'value', {
      cause: `The ${list} list has no ${value}.`,
      remedy: `Add it to the list.`,
      api: `See PUT /code-lists/${list}/${value}.`,
    })
  );
}

export const widthFault = (list: CodeList, code: string): Omit<Reason, 'api'> => ({
  cause: `${code} is no ${list} code.`,
  remedy: `Give all ${WIDTHS[list]} of its digits.`,
});

export const putListedCode = command(
  'code-list.put',
  (work, { list, value, name }: CodeKey & { name: string }): ListedCode => {
    if (value.length !== WIDTHS[list]) refuse('INVALID_REQUEST', 'value', widthFault(list, value));
    editsOf(list).set(work, { code: value, name }, value);
    return { code: value, name, source: 'district' };
  },
);

export const deleteListedCode = command('code-list.delete', (work, key: CodeKey): ListedCode => {
  const found = requireListed(work.db, key);
  work.replaced = found;
  editsOf(key.list).set(work, { code: key.value, name: null }, key.value);
  return found;
});

export const CodeOverride = Fields({
  code: Type.String(),
  name: Means("The district's own name for it, or null if it took the code off its list.", Nullable(Type.String())),
  otherwise: Means(
    "What it would have without that: the installation's, or the starting list's.",
    Nullable(ListedCode),
  ),
});
type CodeOverride = Static<typeof CodeOverride>;

export function codeOverrides(db: Db, list: CodeList): CodeOverride[] {
  const beneath = editedList(list, sharedCodes(list).in(db));
  return editsOf(list)
    .all(db)
    .map(({ code, name }) => ({ code, name, otherwise: beneath.get(code) ?? null }));
}

export const removeCodeOverride = command('code-override.remove', (work, { list, value }: CodeKey): CodeOverride => {
  const found =
    codeOverrides(work.db, list).find(({ code }) => code === value) ??
    refuse('NOT_FOUND', 'value', {
      cause: `This district has made no change of its own to the ${list} code ${value}.`,
      remedy: 'There is nothing to take back.',
    });
  editsOf(list).remove(work, value);
  return found;
});

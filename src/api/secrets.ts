// How a field is declared secret, and what the routes that have such fields tell the write path.

import type { TString } from 'typebox';
import { getOrAdd } from '../core/collections.js';
import { Matching } from '../core/wire.js';
import { type CommandSecrets, declareSecrets } from '../ledger/secrets/commands.js';
import { distinct, SECRET_KEYWORD, secretFields } from '../ledger/secrets/fields.js';
import { MASK_PATTERN } from '../ledger/secrets/sealed.js';
import { installed } from './features.js';
import type { Route } from './routes.js';
import { readerAt, storedNow } from './stored.js';

/**
 * A field that is encrypted at rest, and masked everywhere else. A command gets it sealed and stores it as it is, and
 * `books.secrets.reveal(purpose, …)` gives it back whole. What is stored is bound to the purpose, so that never changes.
 */
export function Secret(purpose: string, pattern: string, description: string): TString {
  const schema = Matching(`${pattern}|${MASK_PATTERN}`, `${description}, or its mask as it was read, to keep it`);
  return Object.assign(schema, { [SECRET_KEYWORD]: purpose });
}

function byCommand(routes: readonly Route[]): Map<string, CommandSecrets> {
  const found = new Map<string, CommandSecrets>();
  for (const route of routes) {
    if (route.kind !== 'write' && route.kind !== 'upload') continue;
    const write = route.kind === 'write' ? route : undefined;
    const [input, answer] = [secretFields(write?.body), secretFields(route.answer)];
    if (input.length + answer.length === 0) continue;
    if (!('command' in route)) throw new Error(`${route.operationId} has a secret, so it must name its command`);
    const get = write?.method === 'PUT' || write?.method === 'PATCH' ? readerAt(routes, route.path) : undefined;
    const known = found.get(route.command.name);
    found.set(route.command.name, {
      input: distinct([...(known?.input ?? []), ...input]),
      answer: distinct([...(known?.answer ?? []), ...answer]),
      stored: get ? (books, given) => storedNow(get, books, given) : known?.stored,
    });
  }
  return found;
}

const byRoutes = new Map<readonly Route[], Map<string, CommandSecrets>>();

// No schema has a secret unless this module has loaded, so no thread, command line or import can miss one.
declareSecrets((command) => {
  const { routes } = installed();
  return getOrAdd(byRoutes, routes, () => byCommand(routes)).get(command);
});

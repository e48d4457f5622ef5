// What a district asks of those who sign in to it.

import { type Static, Type } from 'typebox';
import type { Db } from '../../../db/connection.js';
import { Fields, Means } from '../../core/wire.js';
import { Setting } from '../../ledger/settings.js';
import { command } from '../../ledger/write/work.js';

export const SignInRules = Fields({
  requireCodes: Means(
    'A user who signs in with a password may do nothing here until they have one-time codes. Tokens are not affected.',
    Type.Boolean(),
  ),
});
export type SignInRules = Static<typeof SignInRules>;

const kept = new Setting<SignInRules>('sign-in-rules');

export const signInRulesOf = (db: Db): SignInRules => kept.get(db) ?? { requireCodes: false };

export const putSignInRules = command('sign-in-rules.put', (work, rules: SignInRules) => kept.set(work, rules));

// Where a district has learnt that Exhibit 1's name and amount stand, since the manual's layout was not found.
import { type Static, Type } from 'typebox';
import type { Db } from '../../db/connection.js';
import { refuse } from '../core/errors.js';
import { Fields, Nullable } from '../core/wire.js';
import { Setting } from '../ledger/settings.js';
import { command } from '../ledger/work.js';
import { BODY_FROM, type Layouts, layoutsWith, positionsFault, RECORD_BYTES } from './layouts.js';

const Byte = Type.Integer({
  minimum: BODY_FROM,
  maximum: RECORD_BYTES,
  description: `a byte of the record's body, from ${BODY_FROM} to ${RECORD_BYTES}`,
});

export const EmisSettings = Fields({
  exhibit1: Nullable({
    ...Fields({ nameFrom: Byte, nameTo: Byte, amountFrom: Byte }),
    description: 'the positions of the name and the 12-byte amount, or null for the unconfirmed default',
  }),
});
type EmisSettings = Static<typeof EmisSettings>;

const kept = new Setting<EmisSettings>('emis-settings');

export const emisSettings = (db: Db): EmisSettings => kept.get(db) ?? { exhibit1: null };
export const layoutsOf = (db: Db): Layouts => layoutsWith(emisSettings(db).exhibit1 ?? undefined);

export const putEmisSettings = command('emis-settings.put', (work, settings: EmisSettings): EmisSettings => {
  const fault = settings.exhibit1 && positionsFault(settings.exhibit1);
  if (fault) refuse('INVALID_REQUEST', 'exhibit1', fault);
  return kept.set(work, settings);
});

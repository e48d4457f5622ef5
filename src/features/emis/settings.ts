// Where a district has learnt that Exhibit 1's name and amount, and a profile's number, stand.
import { type Static, Type } from 'typebox';
import type { Db } from '../../../db/connection.js';
import { refuse } from '../../core/errors.js';
import { Fields, Nullable } from '../../core/wire.js';
import { Setting } from '../../ledger/settings.js';
import { command } from '../../ledger/write/work.js';
import { BODY_FROM, type Layouts, RECORD_BYTES } from './layouts.js';
import { exhibitFault, layoutsWith, profileFault } from './positions.js';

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
  profiles: Type.Optional(
    Nullable({
      ...Fields({ numberFrom: Byte, numberTo: Byte }),
      description: "the first and last bytes of a DN record's number, or null for the unconfirmed default",
    }),
  ),
});
type EmisSettings = Static<typeof EmisSettings>;

/** What is left out stays as it is. */
export const EmisSettingsChange = Fields({
  ...EmisSettings.properties,
  exhibit1: Type.Optional(EmisSettings.properties.exhibit1),
});

const kept = new Setting<EmisSettings>('emis-settings');

export const emisSettings = (db: Db): EmisSettings => kept.get(db) ?? { exhibit1: null };
export const layoutsOf = (db: Db): Layouts => layoutsWith(emisSettings(db));

export const putEmisSettings = command('emis-settings.put', (work, change: Partial<EmisSettings>): EmisSettings => {
  const { exhibit1, profiles } = change;
  const faults = { exhibit1: exhibit1 && exhibitFault(exhibit1), profiles: profiles && profileFault(profiles) };
  for (const [path, fault] of Object.entries(faults)) if (fault) refuse('INVALID_REQUEST', path, fault);
  return kept.set(work, { ...emisSettings(work.db), ...change });
});

// Where Exhibit 1's name and amount, and a profile's number, stand: as the district has it, or else the installation.

import { type Static, Type } from 'typebox';
import type { Db } from '../../../db/connection.js';
import { canonicalJson } from '../../core/canonical.js';
import { refuse } from '../../core/errors.js';
import { Fields, Means, Nullable } from '../../core/wire.js';
import { Setting } from '../../ledger/settings.js';
import { SharedKind } from '../../ledger/shared-settings.js';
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
    description:
      "the positions of the name and the 12-byte amount, or null for the installation's or else the unconfirmed default",
  }),
  profiles: Type.Optional(
    Nullable({
      ...Fields({ numberFrom: Byte, numberTo: Byte }),
      description:
        "the first and last bytes of a DN record's number, or null for the installation's or else the unconfirmed default",
    }),
  ),
});
export type EmisSettings = Static<typeof EmisSettings>;

/** What is left out stays as it is. */
export const EmisSettingsChange = Fields({
  ...EmisSettings.properties,
  exhibit1: Type.Optional(EmisSettings.properties.exhibit1),
});

export const EmisSettingSources = Fields({
  district: Means("The district's own, which come first.", EmisSettings),
  installation: Means('Those that apply where the district has none.', EmisSettings),
});

const PARTS = ['exhibit1', 'profiles'] as const;
const NONE: EmisSettings = { exhibit1: null };

const kept = new Setting<EmisSettings>('emis-settings');
export const sharedPositions = new SharedKind<object | null>('emis-settings');
export const asSettings = (shared: Record<string, object | null>): EmisSettings => ({ ...NONE, ...shared });

export const emisSettingSources = (db: Db): Static<typeof EmisSettingSources> => ({
  district: kept.get(db) ?? NONE,
  installation: asSettings(sharedPositions.in(db)),
});

/** Those that apply. */
export function emisSettings(db: Db): EmisSettings {
  const { district, installation } = emisSettingSources(db);
  const followed = PARTS.filter((part) => !district[part] && installation[part]);
  return { ...district, ...Object.fromEntries(followed.map((part) => [part, installation[part]])) };
}

export const layoutsOf = (db: Db): Layouts => layoutsWith(emisSettings(db));

export function requirePositions({ exhibit1, profiles }: Partial<EmisSettings>): void {
  const faults = { exhibit1: exhibit1 && exhibitFault(exhibit1), profiles: profiles && profileFault(profiles) };
  for (const [path, fault] of Object.entries(faults)) if (fault) refuse('INVALID_REQUEST', path, fault);
}

export const putEmisSettings = command('emis-settings.put', (work, change: Partial<EmisSettings>): EmisSettings => {
  requirePositions(change);
  const { district, installation } = emisSettingSources(work.db);
  // A program that sends back what it read must not cut the district off from the installation's later corrections.
  const echoed = PARTS.filter(
    (part) =>
      !district[part] && change[part] && canonicalJson(change[part]) === canonicalJson(installation[part] ?? null),
  );
  kept.set(work, { ...district, ...change, ...Object.fromEntries(echoed.map((part) => [part, null])) });
  return emisSettings(work.db);
});

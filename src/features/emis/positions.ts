// The positions that were not found in any manual, and that a district may therefore move.
import {
  AMOUNT_BYTES,
  BODY_FROM,
  type ExhibitPositions,
  exhibitBody,
  LAYOUTS,
  type Layouts,
  PROFILE_NUMBER_FROM,
  type ProfilePositions,
  profileBody,
  RECORD_BYTES,
} from './layouts.js';

/** Enough for 100.00 percent, and no more than is read exactly. */
const NUMBER_BYTES = { least: 5, most: 13 };

export interface Positions {
  exhibit1?: ExhibitPositions | null;
  profiles?: ProfilePositions | null;
}

export function layoutsWith({ exhibit1, profiles }: Positions): Layouts {
  return {
    ...LAYOUTS,
    ...(exhibit1 && { exhibit1: { ...LAYOUTS.exhibit1, body: exhibitBody(exhibit1) } }),
    ...(profiles && { profile: { ...LAYOUTS.profile, body: profileBody(profiles) } }),
  };
}

/** Why Exhibit 1's name and amount cannot stand at these positions, if they cannot. */
export function exhibitFault({ nameFrom, nameTo, amountFrom }: ExhibitPositions): string | undefined {
  const amountTo = amountFrom + AMOUNT_BYTES - 1;
  const both = `The name (bytes ${nameFrom}-${nameTo}) and the amount (bytes ${amountFrom}-${amountTo})`;
  if (nameFrom > nameTo) return `The name would run backwards, from byte ${nameFrom} to ${nameTo}. Swap the two.`;
  if (Math.min(nameFrom, amountFrom) < BODY_FROM || Math.max(nameTo, amountTo) > RECORD_BYTES)
    return `${both} do not fit. Keep both within bytes ${BODY_FROM}-${RECORD_BYTES}.`;
  return nameFrom <= amountTo && amountFrom <= nameTo ? `${both} overlap. Move one of them.` : undefined;
}

/** Why a profile's number cannot stand at these positions, if it cannot. */
export function profileFault({ numberFrom, numberTo }: ProfilePositions): string | undefined {
  const { least, most } = NUMBER_BYTES;
  const width = numberTo - numberFrom + 1;
  return numberFrom < PROFILE_NUMBER_FROM || numberTo > RECORD_BYTES || width < least || width > most
    ? `The number cannot stand in bytes ${numberFrom}-${numberTo}. Give it ${least} to ${most} bytes within ${PROFILE_NUMBER_FROM}-${RECORD_BYTES}.`
    : undefined;
}

// The tokens that extract for every district. Only their hashes are stored.

import { eq } from 'drizzle-orm';
import type { Static } from 'typebox';
import { installationTokens } from '../../../db/access/schema.js';
import type { Db } from '../../../db/connection.js';
import { rowById } from '../../../db/queries.js';
import { sha256 } from '../../core/canonical.js';
import { dateIn, OHIO_TIME_ZONE } from '../../core/dates.js';
import { refuse } from '../../core/errors.js';
import { mapPage, type Page, type PageRequest } from '../../core/paging.js';
import { OVERSEE, type Permission } from '../../core/roles.js';
import { Fields, OneOf } from '../../core/wire.js';
import { pageOfTable } from '../../ledger/table-pages.js';
import type { Outcome } from '../../ledger/write/execute.js';
import type { Clock } from '../../ledger/write/writer.js';
import { newSecret } from '../access/operator-token.js';
import { isInForce, MadeToken, NewToken, requireUnexpired } from '../access/tokens.js';
import { type Asked, changeInstallation } from './changes.js';

/** As with a district's extract token, each extract that it takes is noted in that district's log. */
export const INSTALLATION_TOKEN_MAY: ReadonlySet<Permission> = new Set([OVERSEE, 'emis:read', 'emis:file']);

/** In place of an IRN: in such a token, and where its uses are noted. */
export const EVERY_DISTRICT = 'all';

const { name, expiresOn } = NewToken.properties;
const { id, createdAt, revokedAt, token } = MadeToken.properties;
export const NewInstallationToken = Fields({ name, role: OneOf(['extract']), expiresOn });
export const InstallationToken = Fields({ id, ...NewInstallationToken.properties, createdAt, revokedAt });
type View = Static<typeof InstallationToken>;
export const MadeInstallationToken = Fields({ ...InstallationToken.properties, token });
type Made = Static<typeof MadeInstallationToken>;

const view = ({ hash: _hash, ...shown }: typeof installationTokens.$inferSelect): View => ({
  ...shown,
  role: 'extract',
});

export class InstallationTokens {
  constructor(
    private readonly db: Db,
    private readonly clock: Clock,
  ) {}

  findLive(hash: string): View | undefined {
    const found = this.db.select().from(installationTokens).where(eq(installationTokens.hash, hash)).get();
    return found && isInForce(this, found) ? view(found) : undefined;
  }

  get today(): string {
    return dateIn(OHIO_TIME_ZONE, this.clock());
  }

  list(request: PageRequest): Page<View> {
    return mapPage(pageOfTable(this.db, installationTokens, 'id', request), view);
  }

  require(id: string): View {
    return view(
      rowById(this.db, installationTokens, id) ??
        refuse('NOT_FOUND', 'id', { cause: `There is no token ${id}.`, api: 'GET /v1/tokens lists those that exist.' }),
    );
  }

  create(asked: Asked<Static<typeof NewInstallationToken>>): Outcome<Made> {
    const { name, expiresOn } = asked.input;
    return changeInstallation<Made>(this.db, asked, {
      name: 'token.create',
      run: () => {
        requireUnexpired(expiresOn, this.today);
        const token = `fb_${EVERY_DISTRICT}_${newSecret()}`;
        const row = { name, expiresOn, hash: sha256(token), createdAt: this.clock().toISOString() };
        return { ...view(this.db.insert(installationTokens).values(row).returning().get()), token };
      },
      withoutSecrets: (made) => ({ ...made, token: null }),
    });
  }

  revoke(asked: Asked<{ id: string }>): Outcome<View> {
    return changeInstallation(this.db, asked, {
      name: 'token.revoke',
      run: () => {
        const found = this.require(asked.input.id);
        const revokedAt = found.revokedAt ?? this.clock().toISOString();
        this.db.update(installationTokens).set({ revokedAt }).where(eq(installationTokens.id, found.id)).run();
        return { ...found, revokedAt };
      },
    });
  }
}

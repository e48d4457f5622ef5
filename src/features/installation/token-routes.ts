import { type Static, Type } from 'typebox';
import { PAGED, PageOf } from '../../api/paging.js';
import { type Route, readAny, write } from '../../api/routes.js';
import { mapPage } from '../../core/paging.js';
import { OPERATE } from '../../core/roles.js';
import { Fields, Identifier, Nullable } from '../../core/wire.js';
import type { Access } from '../../platform/access/callers.js';
import {
  EVERY_DISTRICT,
  InstallationToken,
  MadeInstallationToken,
  NewInstallationToken,
} from '../../platform/installation/tokens.js';

const Listed = Fields({ ...InstallationToken.properties, lastUsedAt: Nullable(Type.String()) });
const ONE = { path: '/v1/tokens/:id', permission: OPERATE, params: { id: Identifier } };

const withUse = ({ sessions }: Access, token: Static<typeof InstallationToken>): Static<typeof Listed> => ({
  ...token,
  lastUsedAt: sessions.lastTokenUse(EVERY_DISTRICT, token.id),
});

export const tokenRoutes: Route[] = [
  write({
    path: '/v1/tokens',
    operationId: 'createInstallationToken',
    summary: "Make a token that reads every district's EMIS records and the status table, and nothing else",
    permission: OPERATE,
    creates: true,
    body: NewInstallationToken,
    example: { name: 'Extract job', role: 'extract' },
    answer: MadeInstallationToken,
    submit: async (_districts, asked, { access }) => access.installation.tokens.create(asked),
  }),
  readAny({
    path: '/v1/tokens',
    operationId: 'listInstallationTokens',
    summary: "List the installation's tokens",
    permission: OPERATE,
    query: PAGED,
    answer: PageOf(Listed),
    read: (query, { access }) => mapPage(access.installation.tokens.list(query), (token) => withUse(access, token)),
  }),
  readAny({
    ...ONE,
    operationId: 'getInstallationToken',
    summary: "Read one of the installation's tokens",
    answer: Listed,
    read: ({ id }, { access }) => withUse(access, access.installation.tokens.require(id)),
  }),
  write({
    ...ONE,
    method: 'DELETE',
    operationId: 'revokeInstallationToken',
    summary: "Revoke one of the installation's tokens",
    answer: InstallationToken,
    submit: async (_districts, asked, { access }) => access.installation.tokens.revoke(asked),
  }),
];

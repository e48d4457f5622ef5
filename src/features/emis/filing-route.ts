// Reading an H file before there is a district to import it into.
import { Type } from 'typebox';
import { LIMITS } from '../../core/limits.js';
import { formatAmount } from '../../core/money.js';
import { totalEntered } from '../../core/reconciling.js';
import { Fields, Figure } from '../../core/wire.js';
import { describe, REFUSED, type Route } from '../../http/route.js';
import { readFiling } from './move-in/filing.js';

const FilingView = Fields({
  district: Fields({ irn: Type.String(), name: Type.String(), firstFiscalYear: Type.Integer() }),
  units: Type.Integer(),
  accounts: Type.Integer(),
  openingBalance: Figure,
  warnings: Type.Array(Fields({ code: Type.String(), message: Type.String() })),
});

const register: Route['register'] = (app, _districts, tag) => {
  const summary = 'Say which district an H file would start, or why it would be refused. It stores nothing.';
  const { url, config, schema } = describe(
    { path: '/v1/h-file', operationId: 'readHFile', summary, permission: 'operate' },
    tag,
  );
  const body = { content: { 'application/octet-stream': { schema: Type.Unsafe({ description: 'The H file' }) } } };
  app.register(async (files) => {
    files.removeAllContentTypeParsers();
    files.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, bytes, done) => done(null, bytes));
    files.post(
      url,
      {
        config,
        // With no district there is no thread to read it on, so the limit is lower than an import's.
        bodyLimit: LIMITS.documentBodyBytes,
        schema: { ...schema, body, querystring: Fields({}), response: { 200: FilingView, default: REFUSED } },
      },
      async (request) => {
        const { district, units, accounts, balances, warnings } = readFiling(
          (request.body as Buffer | undefined) ?? Buffer.alloc(0),
        );
        const openingBalance = formatAmount(totalEntered(balances));
        return { district, units: units.length, accounts: accounts.length, openingBalance, warnings };
      },
    );
  });
};

export const filingRoute: Route = { register };

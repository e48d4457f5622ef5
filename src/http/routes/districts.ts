import { Type } from 'typebox';
import {
  createToken,
  listTokens,
  MadeToken,
  NewToken,
  requireToken,
  revokeToken,
  TokenView,
} from '../../access/tokens.js';
import { mapPage, pageOfList } from '../../core/paging.js';
import {
  changeSettings,
  createDistrict,
  DistrictView,
  districtView,
  NewDistrict,
  SettingsChange,
} from '../../ledger/district.js';
import { PAGED, PAGED_BY_KEY, PageOf, type Route, read, readAny, write } from '../route.js';

const TOKEN_ID = { id: Type.String() };

export const districtRoutes: Route[] = [
  write({
    path: '/v1/districts',
    operationId: 'createDistrict',
    summary: 'Create a district',
    permission: 'operate',
    creates: true,
    body: NewDistrict,
    example: { irn: '000123', name: 'Example Local', firstFiscalYear: 2026 },
    answer: DistrictView,
    command: createDistrict,
    submit: (districts, submission) => districts.create(submission),
  }),
  readAny({
    path: '/v1/districts',
    operationId: 'listDistricts',
    summary: 'List the districts',
    permission: 'operate',
    query: PAGED_BY_KEY,
    answer: PageOf(DistrictView),
    read(query, { districts }) {
      const found = mapPage(pageOfList(query, districts.irns(), String), (irn) => {
        const books = districts.find(irn);
        return books ? [districtView(books.db)] : [];
      });
      return { ...found, items: found.items.flat() };
    },
  }),
  read({
    path: '',
    operationId: 'getDistrict',
    summary: 'Read a district',
    permission: 'read',
    answer: DistrictView,
    read: ({ db }) => districtView(db),
  }),
  read({
    path: '/settings',
    operationId: 'getSettings',
    summary: 'Read its settings',
    permission: 'read',
    answer: DistrictView,
    read: ({ db }) => districtView(db),
  }),
  write({
    method: 'PATCH',
    path: '/settings',
    operationId: 'changeSettings',
    summary: 'Change its settings',
    permission: 'manage',
    body: SettingsChange,
    example: { budgetControl: { level: 'appropriation', action: 'warn' } },
    answer: DistrictView,
    command: changeSettings,
  }),
  write({
    path: '/tokens',
    operationId: 'createToken',
    summary: 'Make a token for one role in this district',
    permission: 'manage',
    creates: true,
    body: NewToken,
    example: { name: 'Payroll service', role: 'payroll' },
    answer: MadeToken,
    command: createToken,
  }),
  read({
    path: '/tokens',
    operationId: 'listTokens',
    summary: 'List the tokens, without their secrets',
    permission: 'manage',
    query: PAGED,
    answer: PageOf(TokenView),
    read: ({ db }, query) => listTokens(db, query),
  }),
  read({
    path: '/tokens/:id',
    operationId: 'getToken',
    summary: 'Read a token, without its secret',
    permission: 'manage',
    params: TOKEN_ID,
    answer: TokenView,
    read: ({ db }, { id }) => requireToken(db, id),
  }),
  write({
    method: 'DELETE',
    path: '/tokens/:id',
    operationId: 'revokeToken',
    summary: 'Revoke a token',
    permission: 'manage',
    params: TOKEN_ID,
    answer: TokenView,
    command: revokeToken,
  }),
];

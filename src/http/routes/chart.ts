import { Type } from 'typebox';
import { GL_TYPES } from '../../core/gl-codes.js';
import { LIMITS } from '../../core/limits.js';
import { pageOfList } from '../../core/paging.js';
import { Fields, GlCodeText, Name, OneOf, Opu } from '../../core/wire.js';
import {
  AccountEdit,
  AccountView,
  accountView,
  ChartCode,
  createAccounts,
  editAccount,
  listAccounts,
  NewAccounts,
  requireAccount,
} from '../../ledger/accounts.js';
import { listUnits, OperationalUnit, putUnit, requireUnit, UnitDetails } from '../../ledger/district.js';
import { PAGED_BY_KEY, PageOf, type Route, read, write } from '../route.js';
import * as example from './examples.js';

const GlCodeView = Fields({ code: GlCodeText, name: Name, type: OneOf(GL_TYPES), clearance: Type.Boolean() });

export const chartRoutes: Route[] = [
  write({
    path: '/accounts',
    operationId: 'createAccounts',
    summary: 'Create cash, expenditure and revenue accounts',
    permission: 'manage',
    creates: true,
    bodyLimit: LIMITS.documentBodyBytes,
    body: NewAccounts,
    example: {
      accounts: [
        { code: example.GENERAL_FUND, description: 'General fund' },
        { code: example.FOOD_SERVICE, description: 'Food service' },
        { code: example.PAYROLL_CLEARING, description: 'Payroll clearing' },
        { code: example.TEACHERS, description: 'Elementary teachers' },
        { code: example.SUPPLIES, description: 'Classroom supplies' },
        { code: example.COOKS, description: 'Cooks' },
        { code: example.PROPERTY_TAX, description: 'Property tax' },
      ],
    },
    answer: Fields({ accounts: Type.Array(AccountView) }),
    command: createAccounts,
  }),
  read({
    path: '/accounts',
    operationId: 'listAccounts',
    summary: 'List accounts, by kind or by a part of their code or description',
    permission: 'readPayroll',
    query: {
      kind: Type.Optional(OneOf(['cash', 'appropriation', 'expenditure', 'revenue'])),
      search: Type.Optional(Name),
      ...PAGED_BY_KEY,
    },
    answer: PageOf(AccountView),
    read: listAccounts,
  }),
  read({
    path: '/accounts/:code',
    operationId: 'getAccount',
    summary: 'Read an account',
    permission: 'readPayroll',
    params: { code: ChartCode },
    answer: AccountView,
    read: (books, { code }) => accountView(requireAccount(books, code)),
  }),
  write({
    method: 'PATCH',
    path: '/accounts/:code',
    operationId: 'editAccount',
    summary: 'Change an account',
    permission: 'manage',
    params: { code: ChartCode },
    body: AccountEdit,
    example: { description: 'General operating fund' },
    answer: AccountView,
    command: editAccount,
  }),
  read({
    path: '/gl-codes',
    operationId: 'listGlCodes',
    summary: 'List the GL codes',
    permission: 'readPayroll',
    query: PAGED_BY_KEY,
    answer: PageOf(GlCodeView),
    read: ({ chart }, query) => pageOfList(query, chart.glCodes(), (glCode) => glCode.code),
  }),
  write({
    method: 'PUT',
    path: '/operational-units/:opu',
    operationId: 'putOperationalUnit',
    summary: 'Define an operational unit',
    permission: 'manage',
    params: { opu: Opu },
    body: UnitDetails,
    example: { name: 'Example Elementary', irn: '000124' },
    answer: OperationalUnit,
    command: putUnit,
  }),
  read({
    path: '/operational-units',
    operationId: 'listOperationalUnits',
    summary: 'List the operational units',
    permission: 'readPayroll',
    query: PAGED_BY_KEY,
    answer: PageOf(OperationalUnit),
    read: ({ db }, query) => pageOfList(query, listUnits(db), (unit) => unit.opu),
  }),
  read({
    path: '/operational-units/:opu',
    operationId: 'getOperationalUnit',
    summary: 'Read an operational unit',
    permission: 'readPayroll',
    params: { opu: Opu },
    answer: OperationalUnit,
    read: ({ db }, { opu }) => requireUnit(db, opu),
  }),
];

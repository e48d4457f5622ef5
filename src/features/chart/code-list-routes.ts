import { PAGED_BY_KEY, PageOf } from '../../api/paging.js';
import { type Route, read, write } from '../../api/routes.js';
import { pageOfList } from '../../core/paging.js';
import { Fields, Matching, Name, OneOf } from '../../core/wire.js';
import {
  CODE_LISTS,
  CodeOverride,
  codeList,
  codeOverrides,
  deleteListedCode,
  ListedCode,
  putListedCode,
  removeCodeOverride,
  requireListed,
} from '../../ledger/chart/code-lists.js';

const list = OneOf(CODE_LISTS);
const CODE = {
  path: '/code-lists/:list/:value',
  params: { list, value: Matching('^\\d{3,4}$', 'a code of three or four digits, such as "511"') },
  answer: ListedCode,
};

export const codeListRoutes: Route[] = [
  read({
    path: '/code-lists/:list',
    operationId: 'listCodes',
    summary: 'List the known funds, functions, objects or receipt codes',
    permission: 'code-lists:read',
    narrows: true,
    params: { list },
    query: PAGED_BY_KEY,
    answer: PageOf(ListedCode),
    read: ({ db }, query) => pageOfList(query, [...codeList(db, query.list).values()], ({ code }) => code),
  }),
  read({
    ...CODE,
    operationId: 'getListedCode',
    summary: "Read a code's name",
    permission: 'code-lists:read',
    narrows: true,
    read: ({ db }, key) => requireListed(db, key),
  }),
  write({
    ...CODE,
    method: 'PUT',
    operationId: 'putListedCode',
    summary: 'Add a code to a list, or rename one',
    permission: 'code-lists:manage',
    body: Fields({ name: Name }),
    example: { name: 'Laboratory supplies' },
    command: putListedCode,
  }),
  write({
    ...CODE,
    method: 'DELETE',
    operationId: 'deleteListedCode',
    summary: 'Take a code off a list',
    permission: 'code-lists:manage',
    command: deleteListedCode,
  }),
  read({
    path: '/code-overrides/:list',
    operationId: 'listCodeOverrides',
    summary: "List the district's own changes to a list, each with what it overrides",
    permission: 'code-lists:read',
    narrows: true,
    params: { list },
    query: PAGED_BY_KEY,
    answer: PageOf(CodeOverride),
    read: ({ db }, query) => pageOfList(query, codeOverrides(db, query.list), ({ code }) => code),
  }),
  write({
    method: 'DELETE',
    path: '/code-overrides/:list/:value',
    operationId: 'removeCodeOverride',
    summary: "Go back to the installation's name for a code, or the starting list's",
    permission: 'code-lists:manage',
    params: CODE.params,
    answer: CodeOverride,
    command: removeCodeOverride,
  }),
];

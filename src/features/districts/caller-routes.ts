// What a program such as the console asks first, whichever other features are installed.

import { Type } from 'typebox';
import { type Route, read } from '../../api/routes.js';
import { Fields } from '../../core/wire.js';
import { WorkingMonth, workingMonth } from '../../ledger/periods/working-month.js';

export const callerRoutes: Route[] = [
  read({
    path: '/working-month',
    operationId: 'getWorkingMonth',
    summary: "The district's date, the months that its books cover, and the one that it is at work on",
    permission: 'district:read',
    heading: 'Periods',
    answer: WorkingMonth,
    read: workingMonth,
  }),
  read({
    path: '/permissions',
    operationId: 'listOwnPermissions',
    summary: 'List what the caller may do in this district',
    permission: 'district:read',
    answer: Fields({ permissions: Type.Array(Type.String()) }),
    read: (_books, _query, { caller }) => ({ permissions: [...caller.permissions].sort() }),
  }),
];

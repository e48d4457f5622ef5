// Reading an H file before there is a district to import it into.

import { Type } from 'typebox';
import { inspect } from '../../api/routes.js';
import { Warnings } from '../../core/fault-schemas.js';
import { formatAmount } from '../../core/money.js';
import { totalEntered } from '../../core/reconciling.js';
import { OPERATE } from '../../core/roles.js';
import { Fields, Figure } from '../../core/wire.js';
import { readFiling } from './move-in/filing.js';

const FilingView = Fields({
  district: Fields({ irn: Type.String(), name: Type.String(), firstFiscalYear: Type.Integer() }),
  units: Type.Integer(),
  accounts: Type.Integer(),
  openingBalance: Figure,
  warnings: Warnings,
});

export const filingRoute = inspect({
  path: '/v1/h-file',
  operationId: 'readHFile',
  summary: 'Say which district an H file would start, or why it would be refused. It stores nothing.',
  permission: OPERATE,
  file: 'The H file',
  answer: FilingView,
  inspect(bytes) {
    const { district, units, accounts, balances, warnings } = readFiling(bytes);
    const openingBalance = formatAmount(totalEntered(balances));
    return { district, units: units.length, accounts: accounts.length, openingBalance, warnings };
  },
});

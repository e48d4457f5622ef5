// Moving in from the H file that a district filed with other software: its chart, units, July 1 balances and history.

import { type Content, type ImportKind, partsOf, stepOf } from '../../../api/imports.js';
import type { Books } from '../../../ledger/books.js';
import { accountNamer } from '../../../ledger/chart/code-lists.js';
import type { NewDistrict } from '../../../ledger/district.js';
import { refuseFile } from '../../../platform/tables/refusals.js';
import { openingContents } from '../../../posting/treasury/imports.js';
import { emisSettingSources } from '../../emis/settings.js';
import { historyContents } from '../../history/keep-history.js';
import { type Filing, readFiling, validateOwnFiling } from '../move-in/filing.js';
import { moveIn } from './move-in.js';

function validateDistrict({ district }: Books, filed: NewDistrict): void {
  validateOwnFiling(district, filed);
  const { firstFiscalYear } = filed;
  if (firstFiscalYear === district.firstFiscalYear) return;
  const wanted = district.firstFiscalYear - 1;
  refuseFile({
    cause: `The file is of fiscal year ${firstFiscalYear - 1}, but these books start in ${district.firstFiscalYear}.`,
    remedy: `Send the file of ${wanted}.${firstFiscalYear <= wanted ? ' This one can be imported as history.' : ''}`,
  });
}

/** The installation's positions say how to write, and another program may not have kept to them. So they come last. */
function filingIn(bytes: Buffer, { db }: Books): Filing {
  const { district: own, installation } = emisSettingSources(db);
  const filing = readFiling(bytes, own);
  const { district, buildings } = filing.profiles;
  if (district || buildings.length > 0 || own.profiles || !installation.profiles) return filing;
  return readFiling(bytes, { ...own, profiles: installation.profiles });
}

const moveInStep = stepOf(moveIn, ({ units, accounts, balances, history }) => [
  ...units.map(({ opu, name }): Content => ({ of: 'operational-unit', number: opu, name })),
  ...accounts.map(({ code, description }): Content => ({ of: 'account', number: code, name: description })),
  ...openingContents(balances),
  ...historyContents(history),
]);

export const hFileImport: ImportKind = {
  name: 'emis-h',
  permission: 'opening-balances:post',
  summary: "Move in from last year's EMIS H file: its chart, operational units, July 1 balances and that year's totals",
  alsoAuditedAs: 'setup',
  makes: ['account'],
  async read(bytes, books) {
    const { district, accounts, rows, warnings, doubts: _doubts, ...rest } = filingIn(bytes, books);
    validateDistrict(books, district);
    const nameOf = accountNamer(books.db);
    const named = accounts.map(({ row: _row, ...account }) => ({
      ...account,
      description: account.description ?? nameOf(account.code),
    }));
    const steps = [moveInStep({ ...rest, accounts: named }, accounts[0]?.row ?? 0, partsOf('accounts', accounts))];
    return { steps, rows, faults: [], warnings, headings: {} };
  },
};

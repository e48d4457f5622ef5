// The status table's costly figures for one district, from one state of its books.

import { type Static, Type } from 'typebox';
import { Fields, Means, Nullable, PeriodText } from '../../core/wire.js';
import { glanceAt } from '../../platform/districts/glances.js';
import { longQuery } from '../../platform/threads/job.js';
import { findReconciliation, reconciledPeriods } from '../banking/reconciliations.js';
import { sinceExtracts } from '../emis/extract-log.js';
import { readYear } from '../emis/records.js';
import { findingsOf } from '../emis/validation.js';

export const StatusFigures = Fields({
  balanced: Means("Whether BALCHK holds at the year's end.", Nullable(Type.Boolean())),
  reconciledThrough: Means('The last month, of any year, whose reconciliation balances.', Nullable(PeriodText)),
  juneReconciled: Means("Whether this year's June has a reconciliation that balances.", Nullable(Type.Boolean())),
  fatalFindings: Means("How many findings block the year's extract.", Nullable(Type.Integer())),
  changedSinceExtract: Means(
    'Whether any kind of record would differ from its last extract. Null also if none would, but the cash, expenditure and receipt records have not all been taken.',
    Nullable(Type.Boolean()),
  ),
  lastExtract: Means("When the year's last extract was taken.", Nullable(Type.String())),
  foundAt: Means('When these figures were found.', Nullable(Type.String())),
});
export type StatusFigures = Static<typeof StatusFigures>;

export const NO_FIGURES: StatusFigures = {
  balanced: null,
  reconciledThrough: null,
  juneReconciled: null,
  fatalFindings: null,
  changedSinceExtract: null,
  lastExtract: null,
  foundAt: null,
};

export interface Found {
  /** Those of the books that it was found in. */
  head: string;
  origin: string;
  name: string;
  closedThrough: string | null;
  figures: StatusFigures;
}

export const statusQuery = longQuery('district-status', (books, fiscalYear: number): Found => {
  const { head, origin, district } = glanceAt(books.db);
  const year = readYear(books, fiscalYear);
  const fatal = findingsOf(books, year).filter(({ severity }) => severity === 'fatal');
  const reconciled = reconciledPeriods(books).findLast((period) => findReconciliation(books, period)?.difference === 0);
  const figures = {
    balanced: !fatal.some(({ code }) => code === 'NOT_BALANCED'),
    reconciledThrough: reconciled ?? null,
    juneReconciled: year.reconciliation?.difference === 0,
    fatalFindings: fatal.length,
    ...sinceExtracts(books, year),
    foundAt: books.now.toISOString(),
  };
  return { head, origin, name: district.name, closedThrough: district.closedThrough, figures };
});

// A name for a report with its options. It is then run as /reports/{name}, like any other.
import { type Static, Type } from 'typebox';
import type { Db } from '../../../db/connection.js';
import { firstDay, firstPeriod, fiscalYearOf } from '../../core/dates.js';
import { refuse } from '../../core/errors.js';
import { Fields, Identifier } from '../../core/wire.js';
import type { Books } from '../../ledger/books.js';
import { Setting } from '../../ledger/settings.js';
import { command } from '../../ledger/write/work.js';
import type { Report } from '../../reports/engine.js';
import { ReportOptions } from '../../reports/options.js';
import { select } from '../../reports/selection.js';
import { findReport, requireReport } from './catalogue.js';

export const ReportToSave = Fields({
  report: Identifier,
  options: ReportOptions,
  yearToDate: Type.Optional(
    Type.Boolean({ description: 'true, to start on July 1 of whichever year it is run for, or false' }),
  ),
});
export const SavedReport = Fields({ name: Identifier, ...ReportToSave.properties });
type SavedReport = Static<typeof SavedReport>;

export const savedReports = new Setting<SavedReport>('saved-report');

export function requireSaved(db: Db, name: string): SavedReport {
  return (
    savedReports.get(db, name.toLowerCase()) ??
    refuse('NOT_FOUND', 'name', {
      cause: `There is no saved report "${name}".`,
      api: 'GET /saved-reports lists them.',
    })
  );
}

/**
 * A saved report, or else one of the catalogue, so that a new report changes no name that a district has given.
 * Options given now replace the saved ones, and any date replaces all saved dates.
 */
export function resolveReport(
  { db, today }: Books,
  name: string,
  given: ReportOptions,
): { report: Report; options: ReportOptions } {
  const saved = savedReports.get(db, name.toLowerCase());
  if (!saved) return { report: requireReport(name), options: given };
  const { period, from, to, ...undated } = saved.options;
  const kept = (given.period ?? given.from ?? given.to) === undefined ? saved.options : undated;
  const options = { ...kept, ...given };
  if (saved.yearToDate) options.from ??= firstDay(firstPeriod(fiscalYearOf(options.to ?? options.period ?? today)));
  // Its name and options may tell of any account.
  return {
    report: { ...requireReport(saved.report), title: saved.name, narrows: undefined, overseen: undefined },
    options,
  };
}

export const saveReport = command('saved-report.put', (work, saved: SavedReport): SavedReport => {
  const hidden = findReport(saved.name);
  if (hidden && !hidden.yieldsName && !savedReports.get(work.db, hidden.name))
    refuse('ALREADY_EXISTS', 'name', {
      cause: `"${saved.name}" is a report of the catalogue.`,
      remedy: 'Choose another name.',
    });
  const report = requireReport(saved.report, 'report');
  select(work, report, saved.options);
  if (saved.yearToDate && (saved.options.from || !report.options?.includes('from')))
    refuse('INVALID_REQUEST', 'yearToDate', {
      cause: saved.options.from
        ? `The report cannot start both on July 1 and on ${saved.options.from}.`
        : `${report.name.toUpperCase()} stands as of one day, and has no first day to set.`,
      remedy: 'Save it without the fiscal year to date.',
    });
  if (hidden)
    work.warn(
      'HIDES_REPORT',
      `"${saved.name}" is also a report of the catalogue, which that name does not run while this one is saved.`,
      'name',
    );
  return savedReports.set(work, saved, saved.name.toLowerCase());
});

export const deleteSavedReport = command('saved-report.delete', (work, { name }: { name: string }): SavedReport => {
  const saved = requireSaved(work.db, name);
  savedReports.remove(work, name.toLowerCase());
  return saved;
});

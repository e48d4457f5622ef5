// Every report that a feature declares. `GET /reports` and the manual's table are both made from this.

import { type Static, Type } from 'typebox';
import { installed } from '../../api/features.js';
import { refuse } from '../../core/errors.js';
import { rolesWith } from '../../core/roles.js';
import { Fields } from '../../core/wire.js';
import { permissionOf, type Report } from '../../reports/engine.js';

export const ReportEntry = Fields({
  name: Type.String(),
  title: Type.String(),
  purpose: Type.String({ description: 'What it is for, in plain words' }),
  group: Type.String(),
  parameters: Type.Array(Type.String()),
  roles: Type.Array(Type.String()),
});

export const catalogue = (): Static<typeof ReportEntry>[] =>
  [...installed().reports.values()].map((report) => {
    const { name, title, purpose, group, options = [] } = report;
    return { name, title, purpose, group, parameters: ['period', ...options], roles: rolesWith(permissionOf(report)) };
  });

/** Treasurers know reports by their old program names, in any letter case. */
export const findReport = (name: string): Report | undefined => installed().reports.get(name.toLowerCase());

export function requireReport(name: string, path = 'name'): Report {
  return (
    findReport(name) ??
    refuse('NOT_FOUND', path, `There is no report "${name}". GET /reports lists them, such as finsumm and balchk.`)
  );
}

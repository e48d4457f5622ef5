import { fiscalYearOf } from '../../core/dates.js';
import { type Cents, parseAmount } from '../../core/money.js';
import { listUnits, WHOLE_DISTRICT_OPU } from '../../ledger/district.js';
import { column, type Report, untotalled } from '../../reports/engine.js';
import { ACCOUNT_COLUMNS, BY_ACCOUNT_OPTIONS } from '../../reports/summary.js';
import { findReconciliation, NOTHING_ENTERED, reconcile } from '../banking/reconciliations.js';
import { accountFindings } from './account-findings.js';
import { accountRecords } from './account-records.js';
import { exhibitLines, fundBalances } from './exhibit.js';
import { type Finding, fatalFirst } from './findings.js';
import { EXHIBIT_LINES } from './layouts.js';
import { type BuildingProfile, buildingProfiles, findDistrictProfile } from './profiles.js';

/** A line of Exhibit 1, or with `detail` an unnumbered row that explains the line above it. */
interface ReconciliationRow {
  line?: number | null;
  name: string;
  amount?: Cents;
  detail?: Cents;
  unbalances?: boolean;
}

const cashReconciliation: Report<ReconciliationRow> = {
  name: 'cshrec',
  title: 'Cash reconciliation',
  purpose: 'The bank statements against the books',
  group: 'EMIS',
  drill: { to: 'reconciliation' },
  archived: 'monthly',
  rows(books, { period }) {
    const kept = findReconciliation(books, period);
    const found = kept ?? reconcile(books, period, NOTHING_ENTERED);
    const adjustments = [
      ...found.entered.adjustments.map(({ name, amount }) => ({ name, detail: parseAmount(amount) })),
      ...found.ledgerItems.map(({ code, name, amount }) => ({ name: `Ledger ${code}: ${name}`, detail: amount })),
    ];
    const afterAllFunds: ReconciliationRow[] = fundBalances(books, period)
      .filter(({ fundClass }) => !fundClass)
      .map(({ account, amount }) => ({ name: `${account} has no fund class`, detail: amount }));
    if (!kept) afterAllFunds.push({ name: `No reconciliation is entered for ${period}`, unbalances: true });
    else if (kept.difference !== 0)
      afterAllFunds.push({ name: 'Total balances less all funds', detail: kept.difference, unbalances: true });
    return exhibitLines(books, found).flatMap((each) => [
      each,
      ...(each.line === EXHIBIT_LINES.adjustments ? adjustments : []),
      ...(each.line === EXHIBIT_LINES.allFunds ? afterAllFunds : []),
    ]);
  },
  columns: [
    column('line', 'Line', 'code', (row) => row.line?.toString() ?? null),
    column('description', 'Description', 'text', (row) => row.name),
    untotalled(column('detail', 'Detail', 'amount', (row) => row.detail ?? null)),
    untotalled(column('amount', 'Amount', 'amount', (row) => row.amount ?? null)),
  ],
  verdict: (rows) => ({ balanced: !rows.some((row) => row.unbalances) }),
};

const accountValidation: Report<Finding & { account: string; description: string }> = {
  name: 'valact',
  title: 'Account validation',
  purpose: "Account codes that the state's Period H collection may reject",
  group: 'EMIS',
  archived: 'yearly',
  overseen: true,
  options: BY_ACCOUNT_OPTIONS,
  rows: (books, { period, filter }) =>
    fatalFirst([...accountFindings(books, period, accountRecords(books, period))])
      .filter(({ subject }) => filter.selects(subject))
      .map((finding) => ({ ...finding, account: finding.subject, description: books.chart.describe(finding.subject) })),
  columns: [
    ...ACCOUNT_COLUMNS,
    column('severity', 'Severity', 'text', (row) => row.severity),
    column('code', 'Finding', 'code', (row) => row.code),
    column('message', 'Cause and remedy', 'text', ({ cause, remedy }) => `${cause} ${remedy}`),
  ],
  groupedBy: (row) => row.account,
};

const profiles: Report<Partial<BuildingProfile> & { opu: string; irn: string; name: string; itcIrn?: string }> = {
  name: 'profiles',
  title: 'District and building profiles',
  purpose: 'Square feet and percentages, as reported to the state',
  group: 'EMIS',
  overseen: true,
  rows(books, { period }) {
    const fiscalYear = fiscalYearOf(period);
    const own = findDistrictProfile(books, fiscalYear);
    const { irn, name } = books.district;
    const district = { opu: WHOLE_DISTRICT_OPU, irn, name: `${name}: central office`, itcIrn: own?.itcIrn };
    return [
      ...(own ? [{ ...district, squareFeet: own.centralOfficeSquareFeet }] : []),
      ...listUnits(books.db).flatMap((unit) => {
        const building = buildingProfiles(fiscalYear).get(books.db, unit.opu);
        return building ? [{ ...unit, ...building }] : [];
      }),
    ];
  },
  columns: [
    column('opu', 'OPU', 'code', (row) => row.opu),
    column('irn', 'IRN', 'code', (row) => row.irn),
    column('name', 'Name', 'text', (row) => row.name),
    column('squareFeet', 'Square feet', 'code', (row) => row.squareFeet?.toString() ?? null),
    column('transportPercent', 'Transport %', 'percent', (row) => row.transportPercent ?? null),
    column('lunchroomPercent', 'Lunchroom %', 'percent', (row) => row.lunchroomPercent ?? null),
    column('itcIrn', 'ITC IRN', 'code', (row) => row.itcIrn ?? null),
  ],
};

export const EMIS_REPORTS: Report[] = [cashReconciliation, accountValidation, profiles];

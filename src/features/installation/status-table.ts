// How every district stands. A row is made from what is known already, and the rest is found after the request.

import { json } from 'node:stream/consumers';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { type Static, Type } from 'typebox';
import { getOrAdd } from '../../core/collections.js';
import { dateIn, fiscalYearOf } from '../../core/dates.js';
import { Fields, Irn, Means, Nullable, OneOf, PeriodText } from '../../core/wire.js';
import type { Districts } from '../../platform/districts/districts.js';
import type { Glance } from '../../platform/districts/glances.js';
import { lastBackups } from '../../platform/districts/last-backups.js';
import { whyUnavailable } from '../../platform/districts/list.js';
import type { KeptStatuses } from '../../platform/installation/kept-statuses.js';
import type { JobPool } from '../../platform/threads/pool.js';
import { type Found, NO_FIGURES, StatusFigures, statusQuery } from './status-query.js';

export const StatusRow = Fields({
  irn: Irn,
  name: Nullable(Type.String()),
  state: Means(
    'current: the figures are of the books as they stand. outdated: the books have changed since foundAt. unknown: the figures are yet to be found. unread: the file has not been opened since the start, so closedThrough and the figures are those kept at foundAt, if any. no-such-year: the books do not cover the year. unavailable: see problem.',
    OneOf(['current', 'outdated', 'unknown', 'unread', 'no-such-year', 'unavailable']),
  ),
  closedThrough: Means(
    'The last month that is closed, of any year. It is up to date unless the state is unread.',
    Nullable(PeriodText),
  ),
  ...StatusFigures.properties,
  lastBackup: Means('When the last backup that holds a sound copy of it was begun.', Nullable(Type.String())),
  replicaLagSeconds: Means(
    'The age of its oldest change that the replica lacks, if there is a replica.',
    Type.Optional(Type.Integer()),
  ),
  problem: Means('Why it cannot be read.', Type.Optional(Fields({ code: Type.String(), message: Type.String() }))),
});
export type StatusRow = Static<typeof StatusRow>;
type Standing = Omit<StatusRow, 'irn' | 'lastBackup'>;

/** Damage to a file moves no chain, and a new release may have new findings. So figures are found again when old. */
const OLDEST_MS = 6 * 3_600_000;

export class StatusTable {
  /** By year, and then by IRN. */
  private readonly found = new Map<number, Map<string, Found>>();
  /** By IRN for a file that cannot be opened, and by `keyOf` for a year that cannot be read. */
  private readonly problems = new Map<string, StatusRow['problem']>();
  private readonly toOpen = new Map<string, Set<number>>();
  private readonly toFind = new Map<string, { irn: string; fiscalYear: number }>();
  private working: Promise<void> | undefined;

  constructor(
    private readonly districts: Districts,
    private readonly jobs: JobPool,
    private readonly kept: KeptStatuses,
  ) {}

  /** It opens no file. */
  rows(fiscalYear: number): StatusRow[] {
    const { directory } = this.districts;
    const backups = directory === undefined ? undefined : lastBackups(directory);
    return this.districts
      .irns()
      .map((irn) => ({ irn, ...this.standing(irn, fiscalYear), lastBackup: backups?.get(irn) ?? null }));
  }

  /** Begins to find whatever these rows lack, and resolves when nothing is left. Gives nothing if they lack nothing. */
  refresh(rows: readonly StatusRow[], fiscalYear: number): Promise<void> | undefined {
    const due = rows.filter((row) => this.isDue(row));
    if (due.length === 0) return undefined;
    for (const { irn, state } of due)
      if (state === 'unread' || state === 'unavailable') getOrAdd(this.toOpen, irn, () => new Set()).add(fiscalYear);
      else this.toFind.set(keyOf(irn, fiscalYear), { irn, fiscalYear });
    this.working ??= this.work();
    return this.working;
  }

  private foundIn(fiscalYear: number): Map<string, Found> {
    return getOrAdd(this.found, fiscalYear, () => this.kept.of<Found>(fiscalYear));
  }

  private standing(irn: string, fiscalYear: number): Standing {
    const found = this.foundIn(fiscalYear).get(irn);
    const blank = { name: found?.name ?? null, closedThrough: null, ...NO_FIGURES };
    let glance: Glance | undefined;
    try {
      glance = this.districts.glance(irn);
      if (glance) this.problems.delete(irn);
    } catch (error) {
      this.problems.set(irn, whyUnavailable(irn, error));
    }
    if (!glance) {
      const problem = this.problems.get(irn);
      if (problem) return { ...blank, state: 'unavailable', problem };
      return { ...blank, closedThrough: found?.closedThrough ?? null, ...found?.figures, state: 'unread' };
    }

    const { name, closedThrough, firstFiscalYear, timeZone } = glance.district;
    const known = { ...blank, name, closedThrough };
    const lastYear = fiscalYearOf(dateIn(timeZone, this.districts.clock())) + 1;
    if (fiscalYear < firstFiscalYear || fiscalYear > lastYear) return { ...known, state: 'no-such-year' };
    const problem = this.problems.get(keyOf(irn, fiscalYear));
    if (problem) return { ...known, state: 'unavailable', problem };
    if (found?.origin !== glance.origin) return { ...known, state: 'unknown' };
    return { ...known, ...found.figures, state: found.head === glance.head ? 'current' : 'outdated' };
  }

  private isDue({ state, foundAt }: Standing): boolean {
    if (state !== 'current') return state !== 'no-such-year';
    return this.districts.clock().getTime() - Date.parse(foundAt ?? '') > OLDEST_MS;
  }

  /** One step in each turn of the event loop, and one job at a time, so that postings and reports go on. */
  private async work(): Promise<void> {
    for (await setImmediate(); !this.jobs.isClosed; await setImmediate()) {
      const [[opening], [finding]] = [this.toOpen, this.toFind.values()];
      const rest = this.districts.pace.restMs();
      if (opening && rest > 0) await setTimeout(rest);
      else if (opening) this.open(...opening);
      else if (finding) await this.find(finding.irn, finding.fiscalYear);
      else break;
    }
    this.working = undefined;
  }

  /** Opening is quick but for a migration, and may show that the kept figures still hold, so it comes first. */
  private open(irn: string, years: ReadonlySet<number>): void {
    this.toOpen.delete(irn);
    try {
      this.districts.books(irn);
      for (const fiscalYear of years)
        if (this.isDue(this.standing(irn, fiscalYear))) this.toFind.set(keyOf(irn, fiscalYear), { irn, fiscalYear });
    } catch (error) {
      this.problems.set(irn, whyUnavailable(irn, error));
    }
  }

  private async find(irn: string, fiscalYear: number): Promise<void> {
    const key = keyOf(irn, fiscalYear);
    // Before the job, so that a request which comes meanwhile puts it in line again.
    this.toFind.delete(key);
    try {
      if (!this.isDue(this.standing(irn, fiscalYear))) return;
      const found = (await json((await this.jobs.run(irn, statusQuery, fiscalYear)).content)) as Found;
      this.problems.delete(key);
      this.foundIn(fiscalYear).set(irn, found);
      this.kept.keep(irn, fiscalYear, found);
    } catch (error) {
      this.problems.set(key, whyUnavailable(irn, error));
    }
  }
}

const keyOf = (irn: string, fiscalYear: number): string => `${irn} ${fiscalYear}`;

import { type ReactNode, useMemo } from 'react';
import { Link, Redirect, useParams, useSearchParams } from 'wouter';
import { firstDay, lastDay, PERIOD_PATTERN, periodOf } from '../../core/dates.js';
import { counted } from '../../core/plurals.js';
import { reportAddress } from '../addresses.js';
import { useAll, useRead } from '../api/reading.js';
import { useDistrict } from '../district.js';
import { Button, DialogButton, DownloadButton } from '../ui/buttons.js';
import { Messages, Notice } from '../ui/notices.js';
import { Page, Section } from '../ui/page.js';
import { Empty, Loaded } from '../ui/states.js';
import { withDays } from '../words.js';
import { Controls, Narrowings } from './controls.js';
import { drill, openingDay } from './drill.js';
import { ReportTable } from './report-table.js';
import { isViewOf, SaveForm, withoutDates } from './saved.js';
import { ScheduleForm } from './schedule-form.js';
import { isDraft, type Line, type Options, type Report } from './sheet.js';

const LISTS = ['include', 'exclude', 'account'];
const FILES = { pdf: 'PDF', xlsx: 'Excel', csv: 'CSV' } as const;

/** The API's options are the address's own. With no date of any kind, it is the month that the district is at work on. */
function optionsIn(search: URLSearchParams, workingMonth: string): Options {
  const names = [...search.keys()].filter((name) => name !== 'column' && name !== 'saved');
  const given = Object.fromEntries(
    names.map((name) => [name, LISTS.includes(name) ? search.getAll(name) : search.get(name)]),
  );
  return ['period', 'to', 'run', 'periodEnd'].some((name) => name in given)
    ? given
    : { period: workingMonth, ...given };
}

function Figures({ report, options, picked }: { report: Report; options: Options; picked?: string }): ReactNode {
  const { firstPeriod: start, may } = useDistrict();
  const catalogue = useRead('/reports', {}).data?.items;
  const entry = catalogue?.find(({ name }) => name === report.report);
  const mayOpenDocuments = may('documents:read');
  const addsHistory = Object.values(entry?.columnDrills ?? {}).some((each) => each.addsHistory);
  const hasHistory = useRead('/history', {}, { enabled: addsHistory && may('history:read') }).data?.years.length !== 0;
  const linkOf = useMemo(() => {
    const readable = new Set(
      catalogue?.filter(({ permission }) => may(permission)).map(({ name }) => reportAddress(name)),
    );
    const mayOpen = (href: string): boolean =>
      href.startsWith('/reports/')
        ? readable.has(href.replace(/[?].*/, ''))
        : may(href.startsWith('/bank') ? 'bank:read' : 'documents:read');
    return (line: Line, key: string) => {
      const href = entry && drill({ entry, period: report.period, options, start, hasHistory }, line, key);
      return href && mayOpen(href) ? href : undefined;
    };
  }, [catalogue, entry, report, options, start, hasHistory, may, mayOpenDocuments]);
  // A balance with no lines of its own in these dates comes from earlier ones.
  const sinceOpening = { period: undefined, from: openingDay({ start }), to: options.to ?? lastDay(report.period) };
  const hasEarlier = entry?.parameters.includes('from') && options.from !== sinceOpening.from;
  return (
    <>
      {isDraft(options) && (
        <Notice tone="warn">
          These figures are as the draft budget would make them, and are not the adopted ones.
        </Notice>
      )}
      <Messages tone="warn" of={report.warnings} />
      {report.balanced !== undefined && (
        <Notice tone={report.balanced ? 'good' : 'bad'}>
          {report.balanced ? 'It balances.' : 'It does not balance. Look for the rows that differ.'}
        </Notice>
      )}
      <Section>
        {report.rows.length > 0 ? (
          <ReportTable {...{ report, picked, linkOf, mayOpenDocuments }} />
        ) : (
          <Empty>
            There is nothing to report for these dates and accounts.{' '}
            {hasEarlier && (
              <Link href={reportAddress(report.report, { ...options, ...sinceOpening })}>
                Look back to when the books began
              </Link>
            )}
          </Empty>
        )}
      </Section>
    </>
  );
}

function NamedReport({ name }: { name: string }): ReactNode {
  const [search] = useSearchParams();
  const { period: workingMonth, may } = useDistrict();
  const options = useMemo(() => optionsIn(search, workingMonth), [search, workingMonth]);
  const entry = useRead('/reports', {}).data?.items.find((each) => each.name === name);
  const savedAs = search.get('saved');
  const saved = useAll('/saved-reports', {}, { enabled: savedAs !== null && may('reports:read') });
  const shown = saved.data?.find((each) => each.name === savedAs && isViewOf(each, name, options));
  // Run by its own name, a saved report has that title in its downloads too. Its July 1 must not replace a month's start.
  const from = options.from ?? (shown?.yearToDate && options.period ? firstDay(options.period) : undefined);
  const sent = { ...options, from, name: shown?.name ?? name };
  const query = useRead('/reports/{name}', sent, { enabled: !saved.isLoading });
  const { data: report } = query;
  const asked = periodOf(options.to ?? options.period ?? '');
  const month = new RegExp(PERIOD_PATTERN).test(asked) ? asked : workingMonth;
  const dates = withDays(report?.scope.split(';')[0] ?? '');

  return (
    <Page
      title={report?.title ?? entry?.title ?? 'Report'}
      subtitle={[name.toUpperCase(), dates, report && counted(report.rows.length, 'row')].filter(Boolean).join(' · ')}
      crumbs={[{ label: 'Reports', href: '/reports' }]}
      actions={
        <>
          {entry && may('reports:manage') && (
            <DialogButton label="Save report" title="Save this report">
              <SaveForm report={name} options={options} month={month} />
            </DialogButton>
          )}
          {entry && may('schedules:post') && (
            <DialogButton label="Schedule" title="Have this report mailed" wide>
              <ScheduleForm shown={shown ? { report: shown.name } : { report: name, options: withoutDates(options) }} />
            </DialogButton>
          )}
          {Object.entries(FILES).map(([format, label]) => (
            <DownloadButton
              key={format}
              path="/reports/{name}"
              params={{ ...sent, format: format as keyof typeof FILES }}
              aria-label={`Download ${label}`}
            >
              ↓ {label}
            </DownloadButton>
          ))}
          <Button onClick={() => window.print()}>Print</Button>
        </>
      }
    >
      {entry && (
        <Controls
          takes={entry.parameters}
          options={options}
          period={month}
          listsLines={['document', 'order'].includes(entry.drill?.to ?? '')}
        />
      )}
      <Narrowings options={options} />
      <Loaded query={query}>
        {(found) => (
          <Figures
            key={search.toString()}
            report={found}
            options={options}
            picked={search.get('column') ?? undefined}
          />
        )}
      </Loaded>
    </Page>
  );
}

/** An old name leads to the report that it stands for, so that its options are in the address and the controls. */
export function ReportPage(): ReactNode {
  const name = String(useParams().name).toLowerCase();
  const [search] = useSearchParams();
  const entry = useRead('/reports', {}).data?.items.find(({ otherNames }) =>
    otherNames.some((each) => each.name === name),
  );
  if (!entry) return <NamedReport name={name} />;
  const given = Object.fromEntries([...search.keys()].map((key) => [key, search.getAll(key)]));
  const { options } = entry.otherNames.find((each) => each.name === name) ?? {};
  return <Redirect replace to={reportAddress(entry.name, { ...options, ...given })} />;
}

import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { fiscalYearInOhio } from '../../core/dates.js';
import { counted } from '../../core/plurals.js';
import { useView } from '../addresses.js';
import { request } from '../api/request.js';
import type { Answer } from '../api/types.js';
import { Button } from '../ui/buttons.js';
import { Messages, Notice } from '../ui/notices.js';
import { Section } from '../ui/page.js';
import { Picker, SearchBox } from '../ui/pickers.js';
import { Loaded } from '../ui/states.js';
import { Table } from '../ui/table.js';
import { hasWords } from '../words.js';
import { Backups } from './backups.js';
import { firstYearChoices } from './district-changes.js';
import { OperatorPage } from './operator-page.js';
import { COLUMNS, FILTERS, REPLICA_COLUMN, type Row, type SortedColumn } from './status-columns.js';

type Status = Answer<'/v1/status'>;

const isAwaited = ({ state }: Row): boolean => ['unread', 'unknown', 'outdated'].includes(state);

function sorted(rows: readonly Row[], column: SortedColumn | undefined, isDescending: boolean): Row[] {
  const ordered = rows.toSorted((first, second) => {
    const [left = null, right = null] = [column?.orderOf(first), column?.orderOf(second)];
    if (left === null || right === null) return Number(right === null) - Number(left === null);
    return typeof left === 'number' ? left - Number(right) : left.localeCompare(String(right));
  });
  return isDescending ? ordered.reverse() : ordered;
}

function StatusTable({ of: { fiscalYear, items, replica } }: { of: Status }): ReactNode {
  const view = useView();
  const [sort = 'irn', isDescending] = [view.get('sort'), view.get('order') === 'descending'];
  const [, keeps] = FILTERS[view.get('show') ?? ''] ?? [];
  const found = items.filter(
    (row) => hasWords(`${row.irn} ${row.name ?? ''}`, view.get('search') ?? '') && (keeps?.(row, fiscalYear) ?? true),
  );
  const awaited = items.filter(isAwaited).length;
  const columns = replica ? [...COLUMNS, REPLICA_COLUMN] : COLUMNS;
  const order = isDescending ? 'descending' : 'ascending';
  return (
    <>
      <p className="muted small">
        {found.length} of {counted(items.length, 'district')} shown.{awaited > 0 && ` ${awaited} still being checked.`}
      </p>
      <Messages tone="bad" of={items.flatMap(({ problem }) => problem ?? [])} />
      {replica?.problem && <Notice tone="bad">Changes are not reaching the replica. {replica.problem}</Notice>}
      <Table<Row>
        label="Status of each district"
        rows={sorted(
          found,
          columns.find(({ name }) => name === sort),
          isDescending,
        )}
        keyOf={({ irn }) => irn}
        empty={items.length > 0 ? 'No district matches.' : 'There is no district here yet.'}
        columns={columns.map((column) => ({
          ...column,
          sorting: {
            order: column.name === sort ? order : undefined,
            onSort: () =>
              view.set({ sort: column.name, order: column.name === sort && !isDescending ? 'descending' : '' }),
          },
        }))}
      />
    </>
  );
}

export function StatusPage({ token }: { token: string }): ReactNode {
  const view = useView();
  const fiscalYear = view.get('year') ?? String(fiscalYearInOhio(new Date()));
  const status = useQuery({
    queryKey: ['status', fiscalYear],
    queryFn: ({ signal }) =>
      request<Status>('get', '/v1/status', { token, signal, params: { fiscalYear, waitSeconds: 1 } }),
    refetchInterval: ({ state }) => (state.data?.items.some(isAwaited) ? 3000 : false),
    gcTime: 0,
  });
  return (
    <OperatorPage
      title="Status"
      subtitle="How far each district has closed, reconciled and filed"
      actions={<Button onClick={() => status.refetch()}>Check again</Button>}
    >
      <Backups token={token} />
      <Section>
        <div className="row">
          <Picker
            label="Fiscal year"
            value={fiscalYear}
            choices={firstYearChoices()}
            onChange={(year) => view.set({ year })}
          />
          <Picker
            label="Show"
            value={view.get('show') ?? ''}
            choices={[
              ['', 'Every district'],
              ...Object.entries(FILTERS).map(([name, [label]]) => [name, label] as const),
            ]}
            onChange={(show) => view.set({ show })}
          />
          <SearchBox
            label="Search"
            placeholder="Words of a name, or an IRN"
            value={view.get('search') ?? ''}
            onChange={(search) => view.set({ search }, { replace: true })}
          />
        </div>
        <Loaded query={status}>{(loaded) => <StatusTable of={loaded} />}</Loaded>
      </Section>
    </OperatorPage>
  );
}

import { type Static, Type } from 'typebox';
import { type ReadContext, readAny } from '../../api/routes.js';
import { fiscalYearInOhio } from '../../core/dates.js';
import { OPERATE, OVERSEE } from '../../core/roles.js';
import { Fields, FiscalYear, Means } from '../../core/wire.js';
import { StatusRow, StatusTable } from './status-table.js';

/** With no more districts than this, the first answer is worth waiting for. */
const FEW_DISTRICTS = 25;
const WAIT_MS = { few: 5000, many: 250 };

const tables = new WeakMap<object, StatusTable>();

function tableOf({ districts, jobs, access }: ReadContext): StatusTable {
  const table = tables.get(jobs) ?? new StatusTable(districts, jobs, access.installation.statuses);
  tables.set(jobs, table);
  return table;
}

async function waitAtMost(ms: number, work: Promise<void>): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  await Promise.race([
    work,
    new Promise((resolve) => {
      timer = setTimeout(resolve, ms);
    }),
  ]);
  clearTimeout(timer);
}

const Replica = Fields({
  lagSeconds: Means('The age of the oldest change that it lacks, in any file.', Type.Integer()),
  working: Type.Boolean(),
  problem: Means('Why it is not working. Only the operator is told.', Type.Optional(Type.String())),
});

export const Status = Fields({
  fiscalYear: Type.Integer(),
  items: Type.Array(StatusRow),
  replica: Means('If the service keeps one.', Type.Optional(Replica)),
});

function statusOf({ replication, caller }: ReadContext, fiscalYear: number, rows: StatusRow[]): Static<typeof Status> {
  if (!replication) return { fiscalYear, items: rows };
  const { problem } = replication;
  const lagOf = (irn?: string): number => Math.ceil(replication.lagSeconds(irn));
  return {
    fiscalYear,
    items: rows.map((row) => ({ ...row, replicaLagSeconds: lagOf(row.irn) })),
    replica: { lagSeconds: lagOf(), working: !problem, problem: caller.permissions.has(OPERATE) ? problem : undefined },
  };
}

export const statusRoute = readAny({
  path: '/v1/status',
  operationId: 'getStatus',
  summary: 'How far each district has closed, reconciled and filed, and when it was backed up',
  permission: OVERSEE,
  query: {
    fiscalYear: Means("Without it, today's.", Type.Optional(FiscalYear)),
    refresh: Means('With false, nothing that is lacking or outdated is found.', Type.Optional(Type.Boolean())),
    waitSeconds: Means(
      `The longest to wait for that. Without it, ${WAIT_MS.few / 1000} seconds for up to ${FEW_DISTRICTS} districts, and ${WAIT_MS.many} ms for more.`,
      Type.Optional(Type.Integer({ minimum: 0, maximum: 120 })),
    ),
  },
  answer: Status,
  async read({ fiscalYear: asked, refresh = true, waitSeconds }, context) {
    const fiscalYear = asked ?? fiscalYearInOhio(context.districts.clock());
    const table = tableOf(context);
    const items = table.rows(fiscalYear);
    const work = refresh && table.refresh(items, fiscalYear);
    if (!work || waitSeconds === 0) return statusOf(context, fiscalYear, items);
    await waitAtMost(waitSeconds ? waitSeconds * 1000 : WAIT_MS[items.length <= FEW_DISTRICTS ? 'few' : 'many'], work);
    return statusOf(context, fiscalYear, table.rows(fiscalYear));
  },
});

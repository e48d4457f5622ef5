// The order register's own checks. BALCHK reads only the orders of its year and those carried into it.
import type { Db } from '../../../db/connection.js';
import { type Cents, displayAmount } from '../../core/money.js';
import { differencesBetween, type Totals } from '../../ledger/balances/proofs/proof.js';

const SPANS = 'select order_id, min(date), max(date), sum(amount) from order_movements group by order_id';

/** Over the whole history, in which every payroll commitment has lapsed. */
export function orderFaults({ $client: client }: Db): string[] {
  const totals = (query: string): Totals => new Map(client.prepare<[], [string, Cents]>(query).raw().all());
  const encumbered = totals(
    `select code, sum(amount) from lines join accounts on accounts.id = account_id
     where kind = 'expenditure' and book = 'encumbrance' group by account_id`,
  );
  const ordered = totals('select account, sum(amount) from order_movements group by account');
  return differencesBetween(encumbered, ordered).map(
    ({ subject, left, right }) =>
      `${subject}: the journal has ${displayAmount(left)} encumbered, and its orders have ${displayAmount(right)} open.`,
  );
}

export function spanFaults({ $client: client }: Db): string[] {
  return client
    .prepare<[], string>(
      `select number from orders where document_id in (
         select order_id from (${SPANS} except select * from order_spans)
         union select order_id from (select * from order_spans except ${SPANS}))`,
    )
    .pluck()
    .all()
    .map((number) => `Order ${JSON.stringify(number)}: its kept dates or open amount are not those of its movements.`);
}

export function replaceSpans({ $client: client }: Db): void {
  client.exec(`delete from order_spans; insert into order_spans ${SPANS}`);
}

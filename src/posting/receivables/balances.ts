// What is owed on each bill, with every payment and credit that has been posted, whatever its date.

import { type Static, Type } from 'typebox';
import { longRead } from '../../api/long-reads.js';
import { PAGED, PageOf } from '../../api/paging.js';
import { type Route, read } from '../../api/routes.js';
import { formatDocumentId } from '../../core/documents.js';
import { formatAmount, totalOf } from '../../core/money.js';
import { mapPage, page } from '../../core/paging.js';
import { DateText, DocumentId, Fields, Figure, Identifier, Means, OneOf } from '../../core/wire.js';
import { type Bill, billsOf, requireBill, standingOf } from './bills.js';
import { CustomerNumber, requireCustomer } from './customers.js';

const STATES = ['open', 'settled', 'reversed'] as const;

const Balance = Fields({
  id: DocumentId,
  customer: CustomerNumber,
  number: Identifier,
  date: DateText,
  dueDate: DateText,
  amount: Means('What was billed.', Figure),
  paid: Figure,
  credited: Figure,
  owed: Figure,
  state: OneOf(STATES),
});

const stateOf = ({ reversedOn, changes }: Bill): (typeof STATES)[number] =>
  reversedOn !== null ? 'reversed' : totalOf(changes) > 0 ? 'open' : 'settled';

function balanceOf(bill: Bill): Static<typeof Balance> {
  const { id, customer, number, date, dueDate, lines, changes } = bill;
  const { paid, credited, owed } = standingOf(changes);
  return {
    id: formatDocumentId(id),
    ...{ customer, number, date, dueDate },
    amount: formatAmount(totalOf(lines)),
    paid: formatAmount(paid),
    credited: formatAmount(credited),
    owed: formatAmount(owed),
    state: stateOf(bill),
  };
}

export const balanceRoutes: Route[] = [
  longRead({
    path: '/billing-balances',
    operationId: 'listBillingBalances',
    summary: 'List bills, with what is owed on each',
    permission: 'billings:read',
    query: {
      customer: Means("Only this customer's bills.", Type.Optional(Identifier)),
      state: Means('Only the bills in this state.', Type.Optional(OneOf(STATES))),
      ...PAGED,
    },
    answer: PageOf(Balance),
    read({ db }, { customer, state, ...paging }) {
      if (customer !== undefined) requireCustomer(db, customer);
      const bills = billsOf(db, customer)
        .filter((bill) => state === undefined || stateOf(bill) === state)
        .sort((left, right) => left.id - right.id);
      const after = (cursor: string | undefined, count: number): Bill[] =>
        bills.filter(({ id }) => id > Number(cursor ?? 0)).slice(0, count);
      return mapPage(
        page(paging, after, ({ id }) => id),
        balanceOf,
      );
    },
  }),
  read({
    path: '/billing-balances/:id',
    operationId: 'getBillingBalance',
    summary: 'Read what is owed on one bill',
    permission: 'billings:read',
    params: { id: Means('The bill.', DocumentId) },
    answer: Balance,
    read: ({ db }, { id }) => balanceOf(requireBill(db, id)),
  }),
];

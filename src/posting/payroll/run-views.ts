// Runs and payments as the API shows them.
import { type Static, Type } from 'typebox';
import type { Db } from '../../../db/connection.js';
import { present } from '../../core/collections.js';
import { formatDocumentId } from '../../core/documents.js';
import { formatAmount, totalOf, ZERO } from '../../core/money.js';
import { DateText, DocumentId, Fields, Figure, Nullable, OneOf, PeriodText } from '../../core/wire.js';
import { findDocument } from '../../ledger/documents.js';
import { DocumentView, documentView, PostedWith } from '../../ledger/views.js';
import { type Cost, employerCostsOf, wagesOf } from './distribution.js';
import { type FundShare, toTransfer } from './payroll-rule.js';
import { decodeDistribution, type Run, type StoredPayment } from './run-store.js';

export const TransferView = Fields({
  account: Type.String(),
  gross: Figure,
  employer: Figure,
  retained: Figure,
  toTransfer: Figure,
  settled: Figure,
});
export type TransferView = Static<typeof TransferView>;

export const RunSummary = Fields({
  id: DocumentId,
  reference: Type.String(),
  type: OneOf(['regular', 'demand']),
  payGroup: Type.String(),
  periodEnd: DateText,
  checkDate: DateText,
  accrualPeriod: Nullable(PeriodText),
  totals: Fields({ payments: Type.Integer(), gross: Figure, employer: Figure, net: Figure }),
  transfers: Type.Array(TransferView, { description: 'What each cash account must move to the clearing account' }),
});
export type RunSummary = Static<typeof RunSummary>;

export const PostedRun = PostedWith(RunSummary.properties);
export type PostedRun = Static<typeof PostedRun>;

export const RunView = Type.Object({ ...DocumentView.properties, ...RunSummary.properties });

export function transferViews(shares: readonly FundShare[]): TransferView[] {
  return shares.map((share) => ({
    account: share.account,
    gross: formatAmount(share.gross),
    employer: formatAmount(share.employer),
    retained: formatAmount(share.retained),
    toTransfer: formatAmount(toTransfer(share)),
    settled: formatAmount(ZERO),
  }));
}

export function runSummary(run: Run): RunSummary {
  const { reference, type, payGroup, periodEnd, checkDate, accrualPeriod } = run;
  const totals = {
    payments: run.paymentCount,
    gross: formatAmount(run.gross),
    employer: formatAmount(run.employer),
    net: formatAmount(run.net),
  };
  return {
    id: formatDocumentId(run.id),
    reference,
    type,
    payGroup,
    periodEnd,
    checkDate,
    accrualPeriod,
    totals,
    transfers: JSON.parse(run.transfers),
  };
}

export function runView(db: Db, run: Run): Static<typeof RunView> {
  return {
    ...documentView(db, present(findDocument(db, run.id), `The document of run ${run.reference}`)),
    ...runSummary(run),
  };
}

const CostView = Fields({
  account: Type.String(),
  amount: Figure,
  item: Type.Optional(Type.String()),
  accrued: Type.Optional(Figure),
});

export const PaymentView = Fields({
  id: Type.String(),
  employeeId: Type.String(),
  checkNumber: Nullable(Type.String()),
  gross: Figure,
  net: Figure,
  earnings: Type.Array(CostView),
  deductions: Type.Array(Fields({ item: Type.String(), amount: Figure })),
  employer: Type.Array(CostView),
});
export type PaymentView = Static<typeof PaymentView>;

function costView({ account, amount, item, accrued }: Cost): Static<typeof CostView> {
  return {
    account,
    amount: formatAmount(amount),
    item,
    accrued: accrued === undefined ? undefined : formatAmount(accrued),
  };
}

export function paymentView({ id, employeeId, checkNumber, distribution }: StoredPayment): PaymentView {
  const { costs, items, net } = decodeDistribution(distribution);
  return {
    id,
    employeeId,
    checkNumber,
    gross: formatAmount(totalOf(wagesOf(costs))),
    net: formatAmount(net),
    earnings: wagesOf(costs).map(costView),
    deductions: items
      .filter((each) => !each.employer)
      .map(({ item, amount }) => ({ item, amount: formatAmount(amount) })),
    employer: employerCostsOf(costs).map(costView),
  };
}

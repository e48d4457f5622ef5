// What a file was read as, so that a person can hold its dry run against the file itself.

import { type Static, Type } from 'typebox';
import type { Step } from '../../api/imports.js';
import { kindOf } from '../../core/account-codes.js';
import { groupBy } from '../../core/collections.js';
import { type Cents, formatAmount, parseAmount, sum } from '../../core/money.js';
import { totalEntered } from '../../core/reconciling.js';
import { DateText, Fields, Figure, OneOf } from '../../core/wire.js';
import type { SealedDocument } from '../../ledger/audit/audit.js';
import type { StepInput, StepName } from './steps.js';

const THINGS = [
  'operational-unit',
  'account',
  'opening-balance',
  'budget',
  'estimate',
  'budget-change',
  'estimate-change',
  'receipt',
  'disbursement',
  'void',
  'vendor',
  'purchase-order',
  'payroll-run',
] as const;

const SHOWN = 20;

const Item = Fields({
  date: Type.Optional(DateText),
  number: Type.Optional(Type.String({ description: 'Its number, reference or account' })),
  name: Type.Optional(Type.String()),
  amount: Type.Optional({ ...Figure, description: "For a payroll run, its gross pay. For a budget, the year's total" }),
});

export const Contents = Type.Array(
  Fields({
    of: OneOf(THINGS),
    count: Type.Integer(),
    total: Type.Optional(Figure),
    from: Type.Optional(DateText),
    to: Type.Optional(DateText),
    first: Type.Array(Item, { description: `The first ${SHOWN}` }),
  }),
  { description: 'What the file holds, by kind of thing' },
);

type Thing = Omit<Static<typeof Item>, 'amount'> & { of: (typeof THINGS)[number]; amount?: Cents };
type BudgetLines = Pick<StepInput<'setBudgetTotals'>, 'date' | 'lines'>;

const budgetThings = ({ date, lines }: BudgetLines, suffix: '' | '-change'): Thing[] =>
  lines.map(({ account, amount }) => ({
    of: `${kindOf(account) === 'revenue' ? 'estimate' : 'budget'}${suffix}`,
    date,
    number: account,
    amount: parseAmount(amount),
  }));

const withVoid = (posted: Thing[], date: string): Thing[] =>
  posted.flatMap((thing) => [thing, { ...thing, of: 'void', date }]);

const THINGS_OF: { [Name in StepName]: (input: StepInput<Name>) => Thing[] } = {
  moveIn: ({ units, accounts, balances }) => [
    ...units.flatMap(THINGS_OF.putUnit),
    ...THINGS_OF.createAccounts({ accounts }),
    ...THINGS_OF.postOpeningBalances({ lines: balances }),
  ],
  createAccounts: ({ accounts }) =>
    accounts.map(({ code, description }) => ({ of: 'account', number: code, name: description })),
  putUnit: ({ opu, name }) => [{ of: 'operational-unit', number: opu, name }],
  postOpeningBalances: ({ lines }) =>
    lines.map(({ account, amount }) => ({ of: 'opening-balance', number: account, amount: parseAmount(amount) })),
  setBudgetTotals: (budget) => budgetThings(budget, ''),
  postReceipt: ({ date, receiptNumber, receivedFrom, lines }) => [
    { of: 'receipt', date, number: receiptNumber, name: receivedFrom, amount: totalEntered(lines) },
  ],
  postDisbursement: ({ date, checkNumber, payee, lines }) => [
    { of: 'disbursement', date, number: checkNumber, name: payee, amount: totalEntered(lines) },
  ],
  postVoidedReceipt: ({ voidedOn, ...receipt }) => withVoid(THINGS_OF.postReceipt(receipt), voidedOn),
  postVoidedCheck: ({ voidedOn, ...check }) => withVoid(THINGS_OF.postDisbursement(check), voidedOn),
  voidEarlier: ({ date, number, party, amount }) => [{ of: 'void', date, number, name: party, amount }],
  createVendor: ({ number, name }) => [{ of: 'vendor', number, name }],
  placeOrder: ({ date, number, payee, vendor, lines }) => [
    { of: 'purchase-order', date, number, name: payee ?? `Vendor ${vendor}`, amount: totalEntered(lines) },
  ],
  postPayrollRun: ({ checkDate: date, reference: number, payGroup: name, payments }) => [
    { of: 'payroll-run', date, number, name, amount: totalEntered(payments.flatMap(({ earnings }) => earnings)) },
  ],
};

/** A budget file gives totals, so what it changes is known only from what it posted. */
export function contentsOf(steps: readonly Step[], posted: readonly SealedDocument[]): Static<typeof Contents> {
  const things = [
    ...steps.flatMap(({ name, input }) => THINGS_OF[name](input as never)),
    ...posted.filter(({ type }) => type === 'budget').flatMap(({ body }) => budgetThings(JSON.parse(body), '-change')),
  ];
  return [...groupBy(things, (thing) => thing.of)].map(([of, own]) => {
    const dates = own.flatMap(({ date }) => date ?? []).sort();
    const amounts = own.flatMap(({ amount }) => amount ?? []);
    return {
      of,
      count: own.length,
      total: amounts.length > 0 ? formatAmount(sum(amounts)) : undefined,
      from: dates[0],
      to: dates.at(-1),
      first: own.slice(0, SHOWN).map(({ date, number, name, amount }) => ({
        ...{ date, number, name },
        amount: amount === undefined ? undefined : formatAmount(amount),
      })),
    };
  });
}

// A document's own fields in words. Each type has different ones, so they are told apart by name and by shape.
import { Fragment, type ReactNode } from 'react';
import { Link } from 'wouter';
import { codePattern, GL_CODE_PATTERN } from '../../core/account-codes.js';
import { isCalendarDate, PERIOD_PATTERN } from '../../core/dates.js';
import { formatAmount, parseAmount } from '../../core/money.js';
import { orderAddress, paymentAddress, paymentRunAddress, runAddress } from '../addresses.js';
import { useAccountNames } from '../api/reading.js';
import { TAX_FORMS } from '../entry/vendor-details.js';
import { Amount } from '../ui/amount.js';
import { DocumentLink } from '../ui/document-links.js';
import { LongTable } from '../ui/long-table.js';
import { Section } from '../ui/page.js';
import { amountColumn, type Column } from '../ui/table.js';
import { showDate, showName, showPeriod } from '../words.js';

type Given = Record<string, unknown>;
type NameOf = (code: string) => string;

const LABELS: Given = {
  vendor: 'Vendor number',
  form: 'Kind of 1099',
  receivedDate: 'Goods or services received',
  interfund: 'Between funds',
  method: 'Paid by',
  employeeId: 'Employee',
  item: 'Payroll item',
  items: 'Payroll items held',
  period: 'Month',
  actual: 'Expended or received',
  carryover: 'Carry-over',
  periodEnd: 'Pay period ending',
  basedOn: 'Based on run',
  includeEmployer: 'With employer costs',
  replaces: 'Replaces check',
  replacesRun: 'Replaces run',
  accruedWages: 'Wages owed',
  reference: 'Run',
  order: 'Purchase order',
  line: 'Order line',
  include: 'Only accounts',
  exclude: 'Except accounts',
  invoices: 'Invoices paid',
  payments: 'Payments voided',
  customer: 'Customer number',
  billings: 'Bills named',
  applied: 'Taken off bills',
  billing: 'Bill',
  billLine: 'Line',
};
const labelOf = (key: string): string => String(LABELS[key] ?? showName(key));

const AMOUNTS = ['amount', 'gross', 'debit', 'credit', 'budget', 'carryover', 'actual'];
const CHOICES = ['kind', 'type', 'book', 'method', 'interfund'];
const RUNS = ['run', 'runs', 'reference', 'basedOn', 'replacesRun'];
/** These may hold a date, a month, an account or a bank. Any other text is a person's own, and is left as written. */
const CODE_FIELDS = /^(account|accounts|bank|from|to|period|periodEnd|dueThrough|date|\w+Date)$/;
const ACCOUNT = new RegExp(codePattern(['cash', 'expenditure', 'revenue', 'balance-sheet']));

const figureOf = (value: unknown): string | undefined =>
  typeof value === 'string' ? formatAmount(parseAmount(value)) : undefined;

function coded(text: string, nameOf: NameOf): ReactNode {
  if (isCalendarDate(text)) return showDate(text);
  if (new RegExp(PERIOD_PATTERN).test(text)) return showPeriod(text);
  if (!ACCOUNT.test(text) && !new RegExp(GL_CODE_PATTERN).test(text)) return text;
  return (
    <>
      <span className="code">{text}</span>&ensp;<span className="muted">{nameOf(text)}</span>
    </>
  );
}

function joined(parts: ReactNode[]): ReactNode {
  return parts.map((part, index) => (
    <Fragment key={index}>
      {index > 0 && ', '}
      {part}
    </Fragment>
  ));
}

function showObject(key: string, value: Given, nameOf: NameOf): ReactNode {
  if (key !== 'order')
    return joined(
      Object.keys(value).map((part) => (
        <Fragment key={part}>
          {labelOf(part)} {show(part, value, nameOf)}
        </Fragment>
      )),
    );
  return (
    <>
      <Link href={orderAddress(String(value.number))}>{String(value.number)}</Link>, line {String(value.line)}
      {value.final === true && ', final'}
    </>
  );
}

function show(key: string, holder: Given, nameOf: NameOf, value = holder[key]): ReactNode {
  if (value === undefined || value === null) return null;
  if (Array.isArray(value)) return value.length > 0 && joined(value.map((each) => show(key, holder, nameOf, each)));
  if (typeof value === 'object') return showObject(key, value as Given, nameOf);
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  const text = String(value);
  if (AMOUNTS.includes(key)) return <Amount of={figureOf(text)} />;
  if (CHOICES.includes(key)) return text === 'due-to-from' ? 'Due To/From' : showName(text);
  if (key === 'form') return TAX_FORMS.find(([form]) => form === text)?.[1] ?? text;
  if (RUNS.includes(key)) return <Link href={runAddress(text)}>{text}</Link>;
  if (key === 'payment' || key === 'payments')
    return <Link href={paymentAddress(String(holder.run), text)}>{text}</Link>;
  if (key === 'paymentRun') return <Link href={paymentRunAddress(text)}>{text}</Link>;
  if (key === 'invoices' || key === 'billing') return <DocumentLink id={text} />;
  if (key === 'percent' || key === 'rate') return `${text}%`;
  return CODE_FIELDS.test(key) ? coded(text, nameOf) : text;
}

const MAX_VALUES_IN_A_FACT = 12;
const isTable = (value: unknown): value is unknown[] =>
  Array.isArray(value) && (typeof value[0] === 'object' || value.length > MAX_VALUES_IN_A_FACT);

/** For `Facts`: every field that is not a list of its own. */
export function useParticulars(fields: Given): Record<string, ReactNode> {
  // A reissue replaces a check, and a run replaces a run.
  const given: Given =
    'reference' in fields ? { ...fields, replaces: undefined, replacesRun: fields.replaces } : fields;
  const nameOf = useAccountNames();
  const keys = Object.keys(given).filter((key) => !isTable(given[key]));
  return Object.fromEntries(keys.map((key) => [labelOf(key), show(key, given, nameOf)]));
}

/** The lists among its fields, such as its lines. `totalled` is false where their amounts are of different kinds. */
export function Lists({ of, account, totalled }: { of: Given; account?: string; totalled: boolean }): ReactNode {
  const nameOf = useAccountNames();
  return Object.entries(of).map(([name, list]) => {
    if (!isTable(list)) return null;
    const rows = list.map((row) => (typeof row === 'object' ? (row as Given) : { [name]: row }));
    const keys = [...new Set(rows.flatMap((row) => Object.keys(row)))];
    const columns: Column<Given>[] = [
      ...keys
        .filter((key) => !AMOUNTS.includes(key))
        .map((key) => ({ label: labelOf(key), cell: (row: Given) => show(key, { run: of.run, ...row }, nameOf) })),
      ...AMOUNTS.filter((key) => keys.includes(key)).map((key) =>
        amountColumn(labelOf(key), (row: Given) => figureOf(row[key]), { total: totalled }),
      ),
    ];
    return (
      <Section key={name} title={labelOf(name)}>
        <LongTable
          label={labelOf(name)}
          columns={columns}
          rows={rows}
          textOf={(row) => `${Object.values(row).join(' ')} ${nameOf(String(row.account))}`}
          marked={(row) => account !== undefined && row.account === account}
        />
      </Section>
    );
  });
}

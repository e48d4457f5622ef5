import { reportAddress } from '../addresses.js';
import type { Path } from '../api/types.js';
import type { Place } from '../ui/page.js';

type KindOf<P> = P extends `/imports/${infer Name}` ? Name : never;
export type KindName = KindOf<Path<'post'>>;

interface Kind {
  label: string;
  takes: string;
  /** What to know before choosing a file. */
  note: string;
  /** Where what it made can be seen. */
  next: Place;
}

const DOCUMENTS: Place = { label: 'See the documents', href: '/documents' };

export const KINDS: Record<KindName, Kind> = {
  'bank-statement': {
    label: 'Bank statement',
    takes: 'An OFX, QFX, BAI2, CSV or Excel file from the bank.',
    note: 'Statements may overlap: a transaction is taken once. The sure matches are made at once, and nothing is posted to the books.',
    next: { label: 'Match and reconcile', href: '/bank' },
  },
  receipts: {
    label: 'Receipts',
    takes: 'Receipt number, date, received from, account and amount.',
    note: 'Rows with the same number and date are one receipt. A void one is posted and then reversed.',
    next: DOCUMENTS,
  },
  disbursements: {
    label: 'Disbursements',
    takes: 'A check register: check number, date, payee, account and amount.',
    note: 'Rows with the same number and date are one check. Vendor Number and PO Number tie it to its vendor and order. A void one is posted and then voided.',
    next: DOCUMENTS,
  },
  'purchase-orders': {
    label: 'Purchase orders',
    takes: 'PO number, date, vendor, quantity, unit price and account.',
    note: 'Rows with the same number are one order. A vendor that is not known is added.',
    next: DOCUMENTS,
  },
  payroll: {
    label: 'Payroll',
    takes: 'Finished runs: a row for each earning, deduction, employer cost and net pay.',
    note: 'Rows with the same reference are one run. A reference can be posted only once.',
    next: { label: 'Go to payroll', href: '/payroll' },
  },
  budgets: {
    label: 'Budgets',
    takes: 'Each account’s total for the year, such as an edited budget or revenue worksheet.',
    note: 'The heading names the fiscal year, as in PA-2027. Each figure is the total from its date on, and a blank changes nothing.',
    next: { label: 'See the budget summary', href: reportAddress('budsum') },
  },
  accounts: {
    label: 'Chart of accounts',
    takes: 'Account and description, and a fund class if you wish.',
    note: 'The account may be one column, or one for each dimension as in Mass Load. Leave out those that exist.',
    next: { label: 'See the accounts', href: '/setup/accounts' },
  },
  vendors: {
    label: 'Vendors',
    takes: 'Vendor number, name and address.',
    note: 'Leave out the vendors that exist.',
    next: { label: 'Enter a purchase order', href: '/entry/order' },
  },
  'opening-balances': {
    label: 'Opening balances',
    takes: 'Each cash account’s balance on the first July 1, and its bank.',
    note: 'The cash accounts must exist first. A balance adds to any that was brought in before.',
    next: { label: 'See the fund balances', href: reportAddress('finsumm') },
  },
  'emis-h': {
    label: 'Last year’s H file',
    takes: 'Move in from the EMIS file of any software: chart, units and July 1 balances.',
    note: 'Give the fixed-length file of the fiscal year before these books start.',
    next: { label: 'See the fund balances', href: reportAddress('finsumm') },
  },
};

export const isKind = (name: string | undefined): name is KindName => Object.hasOwn(KINDS, name ?? '');

import { expect, test } from 'vitest';
import {
  CUSTODIANS,
  disbursement,
  GENERAL,
  receipt,
  SUPPLIES,
  smallDistrict,
  TAXES,
  warningCodes,
} from '../../support/district.js';
import { csv } from './files.js';

const [CHECKS, RECEIPTS] = ['/imports/disbursements', '/imports/receipts'];
const HEADER = 'Check Number,Date,Payee,Account,Amount';
const check = (number, amount, more = '', date = '9/10/2025') => `${number},${date},Acme,${SUPPLIES},${amount},${more}`;
const spent = async (d, month) => (await d.row('budsum', month, SUPPLIES)).fytdExpended;
const register = async (d) =>
  (await d.get('/reports/chkreg?from=2025-07-01&to=2026-06-30')).rows.map(({ number, amount, voidedOn }) =>
    `${number} ${amount} ${voidedOn ?? ''}`.trim(),
  );

async function withOrder(...amounts) {
  const d = await smallDistrict();
  await d.post('/vendors', { number: '007', name: 'Acme' });
  const ordered = amounts.map(([account, amount]) => ({ account, amount }));
  await d.post('/purchase-orders', { number: 'P1', date: '2025-09-01', vendor: '007', lines: ordered });
  return d;
}
const remaining = async (d) => (await d.get('/purchase-orders/P1')).lines.map((line) => line.left);

test("a check is its vendor's, and releases its order's line by item or else by account", async () => {
  const d = await withOrder([SUPPLIES, '100.00'], [CUSTODIANS, '50.00'], [SUPPLIES, '300.00'], [SUPPLIES, '80.00']);
  await d.post(
    CHECKS,
    csv(
      `${HEADER},Vendor #,PO #,Item #,Status`,
      check(1, 30, '7,P1,4,Outstanding'),
      check(2, 120, '7,P1,,Reconciled'),
      check(3, 99, '7,P1,3,Void'),
    ),
  );
  expect(await remaining(d)).toEqual(['0.00', '50.00', '280.00', '50.00']);
  expect((await d.report('vendors', '2025-09')).rows).toMatchObject([{ number: '007', fytdPaid: '150.00' }]);
});

test('an unknown vendor is created, and an order that cannot be released is named', async () => {
  const d = await withOrder([CUSTODIANS, '50.00']);
  const answer = await d.post(CHECKS, csv(`${HEADER},Supplier,PO Number`, check(1, 5, '8,P9'), check(2, 5, '8,P1')));
  expect(
    warningCodes(answer)
      .filter((code) => /VENDOR_CREATED|RELEASED/.test(code))
      .sort(),
  ).toEqual(['ORDER_NOT_RELEASED', 'ORDER_NOT_RELEASED', 'VENDOR_CREATED']);
  expect(await remaining(d)).toEqual(['50.00']);
});

test.each([
  ['Status', 'Outstanding', 'VOID'],
  ['Check Status', 'R', 'V'],
  ['Disposition', 'Cleared', 'Cancelled'],
  ['Void', 'N', 'Y'],
  ['Voided?', 'FALSE', 'TRUE'],
  ['Type', 'Check', 'Void Check'],
  ['Flag', '', 'V'],
  ['Void (Y/N)', 'n', 'y'],
  ['Void Reason', '', 'Lost in the mail'],
  ['Notes', 'Returned', 'Voided'],
  ['Memo', 'Paper', '** VOID **'],
  ['Void Date', '00/00/0000', '9/10/2025'],
])('a void under %s is posted and voided', async (heading, live, dead) => {
  const d = await smallDistrict();
  await d.post(CHECKS, csv(`${HEADER},${heading}`, check(1, 5, live), check(2, 999, dead)));
  expect(await register(d)).toEqual(['1 5.00', '2 999.00 2025-09-10']);
  expect(await spent(d, '2025-09')).toBe('5.00');
});

test('a check is spent until its void date, and a caption may mark the voids', async () => {
  const d = await smallDistrict();
  await d.post(
    CHECKS,
    csv(
      `${HEADER},Void Date`,
      check(1, 5),
      'Voided checks',
      check(2, 70, '10/2/2025'),
      check(3, 9),
      '4,9/10/2025,VOID,,',
    ),
  );
  expect([await spent(d, '2025-09'), await spent(d, '2025-10')]).toEqual(['75.00', '5.00']);
});

test('a void of a check that is in the books, or in the file, voids it once', async () => {
  const d = await smallDistrict();
  await d.post(CHECKS, csv(HEADER, check(1, 10), check(2, 20)));
  const late = (number, amount) => check(number, amount, 'Void,', '10/3/2025');
  await d.post(
    CHECKS,
    csv(
      `${HEADER},Status,Void Date`,
      check(1, 10, 'Void,10/1/2025'),
      late(2, -20),
      late(3, -40),
      check(3, 40, 'Void,'),
    ),
  );
  expect(await register(d)).toEqual(['1 10.00 2025-10-01', '2 20.00 2025-10-03', '3 40.00 2025-10-03']);
  expect([await spent(d, '2025-09'), await spent(d, '2025-10')]).toEqual(['70.00', '0.00']);
});

test.each(
  Object.entries({
    'before it was written': [`${HEADER},Void Date`, check(1, 5, '9/1/2025')],
    'only a whole document can be void': [`${HEADER},Status`, check(1, 5, 'Void'), check(1, 6, 'Outstanding')],
    'is not the whole amount': [`${HEADER},Void Amount`, check(1, 5, '2.00')],
    "the row's status is": [`${HEADER},Status,Void Date`, check(1, 5, 'Reconciled,9/12/2025')],
    'is not a disbursement': [`${HEADER},Type`, check(1, 5, 'Check'), check(2, 5, 'Deposit'), check(3, 5, 'EFT')],
    'may or may not mean that it is void': [HEADER, 'Cancelled checks', check(1, 5)],
    'is not a status that is known': [`${HEADER},Status`, check(1, 5, 'Refunded')],
    'as 22/09/2025 shows': [HEADER, check(1, 5, '', '01/09/2025'), check(2, 5, '', '22/09/2025')],
    'only if it is 2025-09-01': [HEADER, check(1, 5, '', '01/09/2025'), check(2, 5, '', '10/09/2025')],
  }),
)('a register is refused with its cause: %s', async (cause, rows) => {
  const { errors } = await (await smallDistrict()).refused('INVALID_FILE', CHECKS, csv(...rows));
  for (const { message } of errors) expect(message).toContain(cause);
});

test('a void receipt is posted and reversed', async () => {
  const d = await smallDistrict();
  const header = 'Receipt Number,Date,Received From,Account,Amount,Status,Void Date';
  await d.post(RECEIPTS, csv(header, `1,9/1/25,County,${TAXES},100,,`, `2,9/1/25,County,${TAXES},40,Void,10/1/25`));
  const received = async (month) => (await d.row('finsumm', month, GENERAL)).fytdReceived;
  expect([await received('2025-09'), await received('2025-10')]).toEqual(['140.00', '100.00']);
});

const YEAR = 'from=2025-07-01&to=2026-06-30';

test.each(['csv', 'xlsx'])('the receipt ledger comes back in from %s as it went out', async (format) => {
  const [old, d] = [await smallDistrict(), await smallDistrict()];
  await old.post('/receipts', receipt('2025-09-01', { [TAXES]: '100.00', [SUPPLIES]: '7.00' }));
  for (const more of [{ receiptNumber: '9' }, {}]) {
    const { id } = await old.post('/receipts', receipt('2025-09-02', { [TAXES]: '40.00', [SUPPLIES]: '2.00' }, more));
    await old.post(`/receipts/${id}/reverse`, { date: '2025-10-01' });
  }
  await d.post(RECEIPTS, (await old.request('GET', `/reports/recled?${YEAR}&format=${format}`)).bytes);
  expect((await d.get(`/reports/recled?${YEAR}`)).rows).toEqual((await old.get(`/reports/recled?${YEAR}`)).rows);
});

test('the check register comes back in once it has accounts', async () => {
  const [old, d] = [await smallDistrict(), await smallDistrict()];
  await old.post('/disbursements', disbursement('2025-09-01', { [SUPPLIES]: '5.00' }, { checkNumber: '1' }));
  const { id } = await old.post(
    '/disbursements',
    disbursement('2025-09-02', { [SUPPLIES]: '70.00' }, { checkNumber: '2' }),
  );
  await old.post(`/disbursements/${id}/void`, { date: '2025-10-01' });
  const file = await old.get(`/reports/chkreg?${YEAR}&format=csv`);
  expect((await d.refused('INVALID_FILE', CHECKS, Buffer.from(file))).detail).toContain('lacks these columns: Account');
  const [header, ...rows] = file.trim().split('\r\n');
  await d.post(CHECKS, csv(`${header},Account`, ...rows.map((row) => `${row},${/^\d/.test(row) ? SUPPLIES : ''}`)));
  expect(await register(d)).toEqual(['1 5.00', '2 70.00 2025-10-01']);
});

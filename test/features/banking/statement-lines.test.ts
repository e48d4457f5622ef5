// What becomes of a statement's lines: the answer, a second import, matching and posting.
import { expect, test } from 'vitest';
import { disbursement, GENERAL, net, SUPPLIES, smallDistrict, TAXES, warningCodes } from '../../support/district.js';
import { bai2, csv, IMPORT, ofx, ofxAccount, text, typedLine } from './files.js';

const lines = async (d) => (await d.get('/bank-transactions')).items;

test('the answer says how each column was read, and what was left out', async () => {
  const file = text(
    'Date,Payee Name,Amount,D/C,Stage,Reference,Left,Teller',
    '9/1/25,Beginning balance,100.00,,,,100.00,',
    '9/2/25,Alder,12.00,DEBIT,Posted,1041,88.00,AB',
    '9/3/25,County,31.00,CREDIT,Posted,,119.00,AB',
    '9/4/25,Birch,70.00,DEBIT,Failed,,,AB',
    '9/4/25,Cedar,5.00,DEBIT,Processing,,,AB',
  );
  const answer = await (await smallDistrict()).act(`${IMPORT}&dryRun=true`, file);
  expect(answer.columns.map(({ use }) => use).join(' ')).toBe(
    'date description amount direction status check-number balance unused',
  );
  expect(answer.leftOut).toEqual([
    { reason: 'balance', count: 1, places: ['row 2'] },
    { reason: 'failed', count: 1, places: ['row 5'] },
    { reason: 'pending', count: 1, places: ['row 6'] },
  ]);
  expect(warningCodes(answer)).toEqual(['IGNORED_COLUMN', 'PENDING_LEFT_OUT', 'PENDING_LEFT_OUT', 'UNKNOWN_CHECK']);
});

test('a line stored with no number or description is not added again, and gains its number', async () => {
  const d = await smallDistrict();
  await d.post('/disbursements', disbursement('2025-08-01', { [SUPPLIES]: '12.00' }, { checkNumber: '1041' }));
  await d.post(IMPORT, text('Date,Amount,Memo', '9/2/25,-12,', '9/3/25,-5,Water bill'));
  const fuller = text('Date,Amount,Reference,Payee Name,Memo', '9/2/25,-12,1041,Alder,', '9/3/25,-5,,City,Water bill');
  expect(await d.post(IMPORT, fuller)).toMatchObject({ added: 0, matched: 1 });
  expect((await d.post(IMPORT, text('Date,Amount', '9/2/25,-12', '9/3/25,-5'))).added).toBe(0);
});

test("another payee's payment of the same day and amount is added, with a warning", async () => {
  const d = await smallDistrict();
  await d.post(IMPORT, csv('9/2/25,-25,,ACH DEBIT Alder Co'));
  const later = await d.post(IMPORT, csv('9/2/25,-25,,ACH DEBIT Birch Ltd'));
  expect([later.added, ...warningCodes(later)]).toEqual([1, 'LOOKS_LIKE_EARLIER_TRANSACTION']);
  await d.post(IMPORT, csv('9/2/25,-25,,ACH DEBIT Cedar', '9/2/25,-25,,ACH DEBIT BIRCH', '9/2/25,-25,,Alder Co'));
  expect((await lines(d)).map(({ description }) => description.slice(10))).toEqual(['Alder Co', 'Birch Ltd', 'Cedar']);
});

test.each(
  Object.entries({
    description: csv('9/2/25,-5,,CHECK'),
    type: text('Date,Amount,Type,Description', '9/2/25,-5,CHECK_PAID,Alder'),
    'OFX type': text(ofx(ofxAccount('1', typedLine('CHECK', '-5', '<NAME>Alder')))),
    'BAI2 type': bai2('16,475,500,Z,,,Alder'),
  }),
)('a check that is known only by its %s is not matched to an electronic payment', async (_name, file) => {
  const d = await smallDistrict();
  await d.post('/disbursements', disbursement('2025-09-02', { [SUPPLIES]: '5.00' }, { checkNumber: undefined }));
  expect(await d.post(IMPORT, file)).toMatchObject({ added: 1, matched: 0 });
  expect((await d.post(IMPORT, csv('9/3/25,-5,,ACH Alder'))).added).toBe(1);
});

test('an unknown check keeps its number, and a refund and a returned deposit go back where they came from', async () => {
  const d = await smallDistrict();
  await d.post(IMPORT, csv('9/2/25,-75,1041,Check', '9/3/25,20,,Alder refund', '9/4/25,-30,5512,Returned deposit'));
  const post = (id, account) => d.post(`/bank-transactions/${id}/document`, { account });
  await post(1, SUPPLIES);
  expect(net(await post(2, SUPPLIES))).toEqual({ [SUPPLIES]: '-20.00', [`${GENERAL}:200`]: '20.00' });
  expect(net(await post(3, TAXES))).toEqual({ [TAXES]: '30.00', [`${GENERAL}:200`]: '-30.00' });
  const { items } = await d.get('/bank-matches');
  expect(items.map(({ inBooks }) => inBooks[0].checkNumber)).toEqual(['1041', undefined, undefined]);
  expect((await d.get('/banks/200/open-items')).items).toEqual([]);
});

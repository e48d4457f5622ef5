// Statements in the forms that banks write them. Every name and figure is made up.
import { expect, test } from 'vitest';
import { formatAmount } from '../../../src/core/money.js';
import { readStatement } from '../../../src/features/banking/statements/read.js';
import { BAI2, bai2, ofx, ofxAccount, SEPTEMBER, text, typedLine } from './files.js';

const read = async (file) =>
  (await readStatement(file)).lines.map(({ date, amount, checkNumber }) =>
    [Number(date.slice(8)), formatAmount(amount), checkNumber].filter(Boolean).join(' '),
  );
/** Rows are parted by "|", and a bare day of September 2025 is written "@2". */
const table = (rows) => text(...rows.replace(/@(\d+)/g, '9/$1/2025').split('|'));
const statement = (...lines) => text(ofx(ofxAccount('1', ...lines.map((line) => typedLine(...line)))));
const PLAIN = 'Date,Description,Amount';
const WALKED = `${PLAIN},Balance`;

test.each([
  ['words under any heading', `${PLAIN},Flag|@2,Alder,12,DEBIT|@3,County,31,CREDIT`, '2 -12.00|3 31.00'],
  ['letters under no heading', `Date,,Amount|@2,D,12|@3,C,31`, '2 -12.00|3 31.00'],
  ['a column of signs', `${PLAIN},Way|@2,Alder,12,-|@3,County,31,+`, '2 -12.00|3 31.00'],
  ['yes and no', `${PLAIN},Is Debit,Pending|@2,A,12,Y,false|@3,B,31,N,false|@4,C,5,Y,true`, '2 -12.00|3 31.00'],
  ['types', `${PLAIN},Kind|@2,A,12,ACH_DEBIT|@3,B,31,Check Deposit|@4,C,5,Deposit Fee`, '2 -12.00|3 31.00|4 -5.00'],
  [
    'BAI codes alone',
    'Date,Code,Amount,Ref|@2,475,12,0001041|@3,301,31,77|@4,451,5,88',
    '2 -12.00 1041|3 31.00|4 -5.00',
  ],
  ['BAI balances and totals', 'Date,BAI Code,Amount|@2,010,900|@2,400,12|@2,451,12', '2 -12.00'],
  ['"C" for cleared', `${PLAIN},Status|@2,Alder,-12,C|@3,County,31,C`, '2 -12.00|3 31.00'],
  ['check numbers under any heading', `${PLAIN},Item|@2,Alder,-12,1041|@3,County,31,`, '2 -12.00 1041|3 31.00'],
  [
    'references on every row',
    'Date,Reference Number,Payee Name,Memo,Amount|@2,1041,,CHECK,-12|@3,9107,Alder,BILL,-5|@4,0,County,,31',
    '2 -12.00 1041|3 -5.00|4 31.00',
  ],
  ['a reference that is no check', `${PLAIN},Reference|@2,ACH Alder,-12,5521|@3,County,31,5522`, '2 -12.00|3 31.00'],
  ['a check card', `${PLAIN}|@2,CHECK CARD 0902 ALDER,-12|@3,CHECK 1041 ALDER,-5`, '2 -12.00|3 -5.00 1041'],
  [
    'a number where the direction belongs',
    'Date,Transaction,Name,Memo,Amount|@2,1041,CHECK,,-12.0000|@3,CREDIT,County,,31.0000|@4,DEBIT,Alder,,-5.0000',
    '2 -12.00 1041|3 31.00|4 -5.00',
  ],
  [
    'newest first, with no balance on what is pending',
    'Details,Posting Date,Description,Amount,Type,Balance,Check or Slip #|DEBIT,@4,Birch,-9,DEBIT_CARD, ,,|CHECK,@3,CHECK 1041,-12,CHECK_PAID,119,1041,|DSLIP,@3,Deposit,31,DEPOSIT,131,,',
    '3 -12.00 1041|3 31.00',
  ],
  [
    'a summary above',
    `Description,,Summary Amt.|Beginning balance as of @1,,"100.00"|Total debits,,"-12.00"|Ending balance as of @30,,"88.00"||Date,Description,Amount,Running Bal.|@1,Beginning balance as of @1,,"100.00"|@2,Alder,"-12.00","88.00"`,
    '2 -12.00',
  ],
  [
    'sections',
    'Date,Type,Check #,Description,Withdrawal (-),Deposit (+),RunningBalance|Pending Transactions|@4,ATM,,Birch,$9.00,,|Posted Transactions|@2,CHECK,1041,Alder,$12.00,,$88.00',
    '2 -12.00 1041',
  ],
  [
    '"Processing" for a balance',
    'Run Date,Action,Symbol,Description,Type,Fees ($),Amount ($),Cash Balance ($),Settlement Date|@4,DIRECT DEBIT Birch,,No Description,Cash,,-9,Processing,|@2,Check Paid # 1041 (Cash),,No Description,Cash,,-12,88,||"The data in this file is for your own use, and may change."',
    '2 -12.00 1041',
  ],
  [
    'failed and cancelled payments, and an original currency',
    'Date (UTC),Description,Amount,Status,Source Account,Original Currency|09-02-2025,Alder,-12,Sent,Checking,EUR|09-03-2025,Birch,-70,Failed,Checking,|09-03-2025,Cedar,-7,Cancelled,Checking,',
    '2 -12.00',
  ],
  [
    'gross, fee and net',
    'Date,Time,Name,Type,Status,Currency,Gross,Fee,Net,Balance,Balance Impact|@2,10:00:00,Ann,Website Payment,Completed,USD,32.00,-1.00,31.00,31.00,Credit|@3,10:00:00,Birch,General Authorization,Completed,USD,-9.00,0.00,-9.00,31.00,Memo|@4,10:00:00,Alder,General Payment,Completed,USD,-12.00,0.00,-12.00,19.00,Debit',
    '2 31.00|4 -12.00',
  ],
  ['a status under any heading', `${PLAIN},Stage|@2,A,-12,Settled|@3,B,-5,In Process|@4,C,-6,Declined`, '2 -12.00'],
  ['pending in the words', `${PLAIN}|@2,PROCESSING FEE,-12|@3,PENDING - Birch,-5|Pending,Cedar,-6`, '2 -12.00'],
  ['no day of posting', 'Transaction Date,Posted Date,Debit,Credit|@1,@2,12,|@3,,5,', '2 -12.00'],
  ['a return that is listed', `${PLAIN},Status|@2,A,-12,Returned|@3,A,12,Posted|@4,B,-5,Returned`, '2 -12.00|3 12.00'],
  [
    'balances with no column',
    `${PLAIN}|@1,Opening Balance,100|@2,Balance transfer,-12|@30,Ending balance,88`,
    '2 -12.00',
  ],
  ['a payee called Total', `${PLAIN}|@2,Alder,-12|@3,Total Supply,-12|,Total debits,-24`, '2 -12.00|3 -12.00'],
  [
    "a balance on each day's last row",
    `${WALKED}|@2,A,-1,|@2,B,-2,97|@3,C,-3,|@3,D,4,98`,
    '2 -1.00|2 -2.00|3 -3.00|3 4.00',
  ],
  [
    "the day's balance on all its rows",
    `${WALKED}|@2,A,-1,97|@2,B,-2,97|@3,C,-3,98|@3,D,4,98`,
    '2 -1.00|2 -2.00|3 -3.00|3 4.00',
  ],
  [
    "a day's rows in no order",
    `${WALKED}|@2,A,-1,99|@2,C,-4,93|@2,B,-2,97|@3,D,4,97`,
    '2 -1.00|2 -4.00|2 -2.00|3 4.00',
  ],
  ['a row that the balance passes over', `${WALKED}|@2,A,-1,99|@3,B,-50,|@4,C,-2,97`, '2 -1.00|4 -2.00'],
  [
    'a pending row that the balance counts',
    `${WALKED},Status|@2,A,-1,99,|@3,B,-50,49,Pending|@4,C,-2,47,`,
    '2 -1.00|4 -2.00',
  ],
  ['a balance for each account', `${WALKED},Account|@2,A,-1,99,7|@3,B,-2,97,7`, '2 -1.00|3 -2.00'],
  ["today's balance on every row", `${WALKED}|@2,A,-1,97|@3,B,-2,97`, '2 -1.00|3 -2.00'],
  ['captions for the direction', `${PLAIN}|Deposits and other credits|@2,A,31|Withdrawals|@3,B,12`, '2 31.00|3 -12.00'],
  ['the direction under Category', `${PLAIN},Category|@2,A,12,Debit|@3,B,31,Credit`, '2 -12.00|3 31.00'],
  ['the status under Memo', `${PLAIN},Memo|@2,A,-12,|@3,B,-31,Pending`, '2 -12.00'],
  ['a status with its reason', `${PLAIN},Status|@2,A,-12,Posted|@3,B,-31,Failed - no such account`, '2 -12.00'],
  [
    'a run of references',
    `${PLAIN},Ref|@2,A,-12,"1,041"|@3,B,-5,1042.0|@4,C,50,7781`,
    '2 -12.00 1041|3 -5.00 1042|4 50.00',
  ],
  ['a balance in other words', `${WALKED}|@1,Start of period,100.00,100.00|@2,A,-12.00,88.00`, '2 -12.00'],
  [
    'payments that sound like balances',
    'Date,Payee,Memo,Amount|@2,New Balance,,-5|@3,Visa,Previous balance,-6|@4,Acme,Total paid,-7',
    '2 -5.00|3 -6.00|4 -7.00',
  ],
  ['fees that were taken in', `${PLAIN},Purpose|@2,Lunch,5,Student fees|@3,Band,6,Band fees`, '2 5.00|3 6.00'],
  ['0.00 for no balance', `${WALKED}|@4,P,-7,0.00|@3,B,-12,76|@2,A,-12,88`, '3 -12.00|2 -12.00'],
  ['headings that say nothing', 'When,Who,How much|@2,Alder,-12.00|@3,County,31.00', '2 -12.00|3 31.00'],
])('a table with %s is read', async (_name, rows, expected) => {
  expect(await read(table(rows))).toEqual(expected.split('|'));
});

test.each([
  [
    'a balance that the amounts do not walk',
    table(`${WALKED}|@2,A,-1,99|@3,B,-2,90`),
    'Row 3 gives the balance as 90.00',
  ],
  ['such a balance under any heading', table(`${PLAIN},Left|@2,A,10,90|@3,B,20,70|@4,C,5,65`), 'under "Left"'],
  ['one payment with no sign', table(`${WALKED}|@1,Beginning balance,,100|@2,A,12,88`), 'bring it to 112.00'],
  ['signs the wrong way', table(`${PLAIN},D/C|@2,A,12,D|@3,B,-31,C`), 'Row 2 is marked "D"'],
  ['a blank direction', table(`${PLAIN},D/C|@2,A,12,D|@3,B,31,`), 'which way'],
  ['a row in euros', table(`${PLAIN},Unit|@2,A,-12,USD|@3,B,-5,EUR`), 'Row 3 is in the currency "EUR"'],
  ['an account in Canadian dollars', table(`${PLAIN},Account Currency|@2,A,-12,CAD`), '"CAD"'],
  ['an unknown word for a debit', table(`${PLAIN},Flag|@2,A,12,SOLL|@3,B,31,CREDIT`), 'which way'],
  ['a column in euros', table('Date,Amount (EUR)|@2,-12.00'), 'currency "EUR"'],
  ['an unknown status', table(`${PLAIN},Status|@2,A,-12,Posted|@3,B,-5,Exception`), 'status "Exception"'],
  ['no header', table('"@2","-12.00","*","","ALDER"|"@3","31.00","*","","COUNTY"'), 'no header'],
  ['an OFX fee with no sign', statement(['DEBIT', '-5'], ['SRVCHG', '12']), 'transaction 2, the type is SRVCHG'],
  ['an OFX deposit with a minus sign', statement(['DEP', '-5']), 'has a minus sign'],
  ['an OFX transaction in euros', statement(['DEBIT', '-5', '<CURRENCY><CURRATE>1.1<CURSYM>EUR</CURRENCY>']), '"EUR"'],
])('%s is refused', async (_name, file, cause) => {
  await expect(readStatement(file)).rejects.toMatchObject({
    code: 'INVALID_FILE',
    message: expect.stringContaining(cause),
  });
});

test('OFX keeps a refunded fee and a converted amount, and leaves out a hold and a balance', async () => {
  const file = statement(
    ['DEBIT', '-5', '<ORIGCURRENCY><CURRATE>1.1<CURSYM>EUR</ORIGCURRENCY>'],
    ['FEE', '12', '<NAME>Fee refund'],
    ['HOLD', '-70'],
    ['CREDIT', '900', '<NAME>Beginning Balance'],
    ['CHECK', '-6', '<NAME>Check #1041'],
  );
  expect(await read(file)).toEqual(['2 -5.00', '2 12.00', '2 -6.00 1041']);
});

test.each(
  Object.entries({
    'several records to a line': BAI2.replace(/\/\n(16|49|98)/g, '/  $1'),
    'fixed records': BAI2.replace(/.+/g, (line) => line.padEnd(80)),
    'fixed records and no line ends': BAI2.replace(/(.+)\n?/g, (_all, line) => line.padEnd(80)),
    'fixed records of a stated length': BAI2.replace('1,,,2/', '1,96,,2/').replace(/(.+)\n?/g, (_all, line) =>
      line.padEnd(96),
    ),
    'text after the slash': BAI2.replace(/\/$/gm, '/   00000010'),
    'words after the slash': BAI2.replace(/^((?:0.|49|9.),.*\/)$/gm, '$1END, OF RECORD'),
  }),
)('BAI2 with %s is read', async (_name, file) => {
  const { lines } = await readStatement(text(file));
  expect(
    lines.map(({ date, amount, checkNumber }) => [date, formatAmount(amount), checkNumber].join(' ').trim()),
  ).toEqual(SEPTEMBER);
  expect(lines.map(({ description }) => description)).toEqual(['Deposit, branch 4/5', 'Check paid', 'Fee']);
});

test('BAI2 keeps the number of every type of check, and its text as it was written', async () => {
  const { lines } = await readStatement(
    bai2(
      '16,474,100,Z,R/1,0001041,',
      '16,581,100,Z,,1042/',
      '16,165,100,Z,,77,STATE FOUNDA',
      '88,TION $1,234.50 OF 09/16,250,000',
      '88,REF: 5',
    ),
  );
  expect(lines).toMatchObject([
    { checkNumber: '1041', reference: 'R/1' },
    { checkNumber: '1042' },
    { description: 'STATE FOUNDATION $1,234.50 OF 09/16,250,000 REF: 5' },
  ]);
});

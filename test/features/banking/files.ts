// One fictional month at a bank, in each format.
export const text = (...rows) => Buffer.from(`${rows.join('\r\n')}\r\n`);
export const csv = (...rows) => text('Date,Amount,Check Number,Description', ...rows);
export const IMPORT = '/imports/bank-statement?bank=200';

export const SEPTEMBER = ['2025-09-02 1250.00', '2025-09-02 -75.25 101', '2025-09-30 -12.00'];
export const shown = ({ transactions }) =>
  transactions.map(({ date, amount, checkNumber }) => [date, amount, checkNumber].filter(Boolean).join(' '));

export const ofxLine = (date, amount, id, more = '') =>
  `<STMTTRN>\n<TRNTYPE>OTHER\n<DTPOSTED>${date}\n<TRNAMT>${amount}\n<FITID>${id}\n${more}</STMTTRN>\n`;
export const ofxAccount = (account, ...lines) =>
  `<STMTTRNRS><STMTRS>\n<CURDEF>USD\n<BANKACCTFROM>\n<ACCTID>${account}\n</BANKACCTFROM>\n<BANKTRANLIST>\n${lines.join('')}</BANKTRANLIST>\n</STMTRS></STMTTRNRS>\n`;
export const ofx = (...accounts) =>
  `OFXHEADER:100\nDATA:OFXSGML\nVERSION:102\n\n<OFX>\n<INTU.BID>1\n<BANKMSGSRSV1>\n${accounts.join('')}</BANKMSGSRSV1>\n</OFX>\n`;

export const OFX = ofx(
  ofxAccount(
    '004455',
    ofxLine('20250902', '+1250.0000', 'a', '<CHECKNUM>0\n<NAME>Peña &amp; Sons\n<MEMO>\n'),
    ofxLine('20250902233000.000[-5:EST]', '-75.25', 'b', '<CHECKNUM>000101\n'),
    ofxLine('20250930', '-12,00', 'c', '<NAME>Fee\n<MEMO>Balance < minimum\n'),
  ),
);

export const OFX2 = `<?xml version="1.0"?><?OFX OFXHEADER="200"?><!-- <STMTTRN> -->${OFX.slice(OFX.indexOf('<OFX>'))
  .replace('Balance < minimum', '<![CDATA[Balance < minimum]]>')
  .replace('<MEMO>\n', '<MEMO/>')
  .replace(/<([\w.]+)>([^<\n]+|<!\[.*)\n/g, '<$1>$2</$1>')
  .replaceAll('\n', '')}`;

export const BAI2 = [
  '01,BANK,SCHOOL,251001,0600,1,,,2/',
  '02,SCHOOL,BANK,1,250902,,USD,2/',
  '03,004455,USD,010,-1000,,,/',
  '88,100,125000,1,D,2,0,100000,1,25000/',
  '16,301,125000,S,100000,25000,0,R1,,Deposit, branch 4/5',
  '16,475,7525,V,250902,,R2,000101/',
  '88,Check paid',
  '49,256525,6/',
  '98,256525,1,8/',
  '02,SCHOOL,BANK,1,250930,,USD,2/',
  '03,004455,USD/',
  '16,698,1200,Z,R3,777,Fee/',
  '16,890,,,,,Rates change in October/',
  '49,1200,4/',
  '98,1200,1,6/',
  '99,257725,2,16/',
].join('\n');

export const TABLE = [
  'Posting Date,Status,Check No.,Description,Withdrawals,Deposits,Balance',
  '9/1/2025,,,Beginning balance,,,100.00',
  '9/2/2025,Posted,,Deposit,,"$1,250.00","1,350.00"',
  '9/2/2025,Posted,0101,Check,$75.25,,"1,274.75"',
  '9/30/2025,Posted,,Fee,$12.00,0.00,"1,262.75"',
  '9/30/2025,Pending,,Card,$3.00,,',
].join('\n');

export const typedLine = (type, amount, more = '') =>
  ofxLine('20250902', amount, `${type}${amount}`, more).replace('OTHER', type);

/** One account's records of September 2, with the trailers that they need. */
export function bai2(...records) {
  const total = records.reduce((sum, record) => sum + Number(/^16,\d+,(\d+)/.exec(record)?.[1] ?? 0), 0);
  const count = records.length;
  const headers = ['01,BANK,SCHOOL,251001,0600,1,,,2/', '02,SCHOOL,BANK,1,250902,,USD,2/', '03,004455,USD/'];
  return text(
    ...headers,
    ...records,
    `49,${total},${count + 2}/`,
    `98,${total},1,${count + 4}/`,
    `99,${total},1,${count + 6}/`,
  );
}

// The rows of a one-line disbursement, inserted with no checks. All that arrive together share a commit.
import { createHash } from 'node:crypto';

const sha256 = (text) => createHash('sha256').update(text).digest('hex');

export function barePoster(db) {
  const chart = db.prepare('select code, id, cash_account_id as cash, appropriation_id as above from accounts').all();
  const accounts = new Map(chart.map((account) => [account.code, account]));
  const [document, entry, line, balance, cashBalance, audit, answer, turnover] = [
    `insert into documents (type, date, party, body, recorded_by, recorded_at)
     values ('disbursement', ?, ?, ?, 'operator', ?)`,
    `insert into entries (document_id, date, book) values (?, ?, 'cash')`,
    `insert into lines (entry_id, position, account_id, book, period, amount) values (?, ?, ?, 'cash', ?, ?)`,
    `insert into balances (account_id, book, period, amount) values (?, 'cash', ?, ?)
     on conflict do update set amount = amount + excluded.amount`,
    `insert into cash_balances (account_id, book, period, expenditure, revenue, equity) values (?, 'cash', ?, ?, 0, 0)
     on conflict do update set expenditure = expenditure + excluded.expenditure`,
    `insert into audit_records (at, actor, action, detail, first_document_id, last_document_id, hash)
     values (?, 'operator', 'disbursement.post', '{}', ?, ?, ?)`,
    `insert into answers (scope, key, request_hash, repeat, body) values ('key', ?, ?, 0, ?)`,
    'update district set turnover = turnover + ?',
  ].map((sql) => db.prepare(sql));
  let chainHead = '';

  function store({ body, key }) {
    const { date, payee, lines } = body;
    const [{ account, amount }] = lines;
    const bankCode = `${account.slice(0, 3)}-${account.slice(13, 17)}:200`;
    const [spent, bank] = [accounts.get(account), accounts.get(bankCode)];
    const [cents, period] = [Math.round(amount * 100), date.slice(0, 7)];
    const [text, now] = [JSON.stringify(body), new Date().toISOString()];

    const documentId = document.run(date, payee, text, now).lastInsertRowid;
    const entryId = entry.run(documentId, date).lastInsertRowid;
    line.run(entryId, 1, spent.id, period, cents);
    line.run(entryId, 2, bank.id, period, -cents);
    balance.run(spent.id, period, cents);
    balance.run(spent.above, period, cents);
    balance.run(bank.id, period, -cents);
    cashBalance.run(spent.cash, period, cents);
    turnover.run(2 * cents);

    const posted = [
      { account, debit: amount },
      { account: bankCode, credit: amount },
    ];
    const entries = [{ id: entryId, date, book: 'cash', lines: posted }];
    const view = JSON.stringify({ id: `D${documentId}`, documentType: 'disbursement', date, entries, warnings: [] });
    chainHead = sha256(chainHead + view);
    audit.run(now, documentId, documentId, chainHead);
    answer.run(key, sha256(text), view);
    return view;
  }

  const storeAll = db.transaction((batch) => batch.map(store));
  const waiting = [];
  function flush() {
    const batch = waiting.splice(0);
    for (const [index, view] of storeAll(batch).entries()) batch[index].done(view);
  }
  return (body, key, done) => {
    if (waiting.push({ body, key, done }) === 1) setImmediate(flush);
  };
}

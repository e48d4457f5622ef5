// The least that any ledger on this stack could do for a receipt: one entry, two lines and two balances, in tables of
// its own, with no checks. All that arrive together share a commit.
import Database from 'better-sqlite3';
import Fastify from 'fastify';

const db = new Database(process.argv[2]);
db.pragma('journal_mode = WAL');
db.pragma('synchronous = FULL');
db.exec(`
  create table entries (id integer primary key, date text not null, party text not null);
  create table lines (id integer primary key, entry_id integer not null, account text not null, amount integer not null);
  create table balances (account text primary key, amount integer not null) without rowid`);

const [entry, line, balance] = [
  'insert into entries (date, party) values (?, ?)',
  'insert into lines (entry_id, account, amount) values (?, ?, ?)',
  'insert into balances values (?, ?) on conflict do update set amount = amount + excluded.amount',
].map((sql) => db.prepare(sql));

function store({ body: { date, receivedFrom, lines } }) {
  const [{ account, amount }] = lines;
  const cents = Math.round(amount * 100);
  const id = entry.run(date, receivedFrom).lastInsertRowid;
  for (const [code, debit] of [
    [`${account.slice(0, 3)}-${account.slice(9, 13)}:200`, cents],
    [account, -cents],
  ]) {
    line.run(id, code, debit);
    balance.run(code, debit);
  }
  return id;
}

const storeAll = db.transaction((batch) => batch.map(store));
const waiting = [];
function flush() {
  const batch = waiting.splice(0);
  for (const [index, id] of storeAll(batch).entries()) batch[index].reply.code(201).send({ id });
}

const app = Fastify();
app.post('/v1/districts/:irn/receipts', ({ body }, reply) => {
  if (waiting.push({ body, reply }) === 1) setImmediate(flush);
});

console.log(await app.listen({ host: '127.0.0.1', port: 0 }));

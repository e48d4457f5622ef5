// The least that a service on this stack could do: store the rows durably, and check nothing.
import Database from 'better-sqlite3';
import Fastify from 'fastify';
import { barePoster } from './bare-posting.mjs';
import { rowsToCatchUp } from './raw-rows.mjs';

const db = new Database(process.argv[2]);
db.pragma('journal_mode = WAL');
db.pragma('synchronous = FULL');

const app = Fastify({ bodyLimit: 2 ** 26 });
const answer = (reply, text) => reply.code(201).type('application/json').send(text);

const post = barePoster(db);
app.post('/v1/districts/:irn/disbursements', (request, reply) => {
  post(request.body, request.headers['idempotency-key'], (text) => answer(reply, text));
});

// A payroll's rows are read beforehand from the service's own file, so only parsing and inserting are timed.
let insertRows;
app.post('/rows', async (request) => {
  insertRows = rowsToCatchUp(db, request.body.file);
  return {};
});
app.post('/v1/districts/:irn/payroll/runs', (request, reply) => {
  insertRows();
  answer(reply, JSON.stringify({ payments: request.body.payments.length }));
});

console.log(await app.listen({ host: '127.0.0.1', port: 0 }));

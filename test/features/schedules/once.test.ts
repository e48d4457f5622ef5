// Each mail goes once: when the clock is corrected, mail is down, books are restored or the host is new.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { copyDatabase } from '../../../src/platform/districts/files.js';
import { scratchDirectory } from '../../support/service.js';
import { mailingOffice } from './office.js';

const OWN = '/users/treasurer/schedules/Budget';
const ON_CLOSE = { report: 'finsumm', format: 'csv', when: { every: 'close' } };
const months = (mails) => mails.map(({ files }) => /\d{4}-\d\d(?=\.csv$)/.exec(files[0].filename)[0]);

async function closingOffice() {
  const directory = scratchDirectory();
  const o = await mailingOffice({ now: '2025-12-10T16:00:00Z', directory });
  await o.d.put(OWN, ON_CLOSE);
  return Object.assign(o, {
    directory,
    close: (period) => o.d.act(`/periods/${period}/close`, {}),
    send: (period) => o.d.act(`${OWN}/send`, { period }),
  });
}

test('a month that was closed while the clock was ahead is mailed once, and so is the next', async () => {
  const o = await closingOffice();
  await o.at('2026-03-01T16:00:00Z');
  await o.close('2025-07');
  await o.send('2025-11');
  expect(months(await o.at()).sort()).toEqual(['2025-07', '2025-11']);
  await o.at('2025-12-10T17:00:00Z');
  await o.close('2025-08');
  expect(months(await o.at())).toEqual(['2025-08']);
  await o.send('2025-10');
  expect(months(await o.at())).toEqual(['2025-10']);
  await o.d.put(`${OWN}2`, ON_CLOSE);
  expect(await o.at()).toEqual([]);
});

test('every month that is asked for while mail is down goes once, however long it waits', async () => {
  const o = await closingOffice();
  o.box.mode = 'down';
  for (const period of ['2025-07', '2025-07', '2025-08']) await o.send(period);
  await o.at();
  expect((await o.standing('Budget')).sending).toBe(true);
  await o.restartAt('2025-12-15T16:00:00Z', () => Object.assign(o.box, { mode: 'up' }));
  expect(months(await o.at())).toEqual(['2025-07', '2025-08']);
  expect((await o.standing('Budget')).sending).toBe(false);
});

test('older books send no old mail, and do send the months that are closed in them afterwards', async () => {
  const o = await closingOffice();
  const [file, copy] = [join(o.directory, `${o.d.irn}.sqlite`), join(scratchDirectory(), 'copy')];
  await o.close('2025-07');
  await o.send('2025-07');
  await o.at();
  await copyDatabase(file, copy);
  await o.at('2025-12-10T17:00:00Z');
  await o.close('2025-10');
  await o.send('2025-08');
  expect(await o.at()).toHaveLength(4);

  await o.restartAt('2025-12-10T18:00:00Z', () => copyFileSync(copy, file));
  expect(await o.at()).toEqual([]);
  await o.close('2025-09');
  expect(months(await o.at())).toEqual(['2025-08', '2025-09']);
  await o.send('2025-07');
  expect(months(await o.at())).toEqual(['2025-07']);
});

test("a host with no record of what was sent mails only the last day's", async () => {
  const o = await closingOffice();
  await o.d.put(`${OWN}2`, { ...ON_CLOSE, when: { every: 'month', day: 12 } });
  await o.close('2025-09');
  await o.send('2025-07');
  await o.at();
  await o.at('2025-12-20T16:00:00Z');
  await o.close('2025-10');
  await o.at();
  await o.restartAt('2025-12-20T18:00:00Z', () => {
    new Database(join(o.directory, 'access.db')).exec('delete from tasks').close();
  });
  expect(months(await o.at())).toEqual(['2025-10']);
  await o.close('2025-11');
  expect(months(await o.at())).toEqual(['2025-11']);
  expect(months(await o.at('2026-01-12T11:00:00Z'))).toEqual(['2026-01']);
});

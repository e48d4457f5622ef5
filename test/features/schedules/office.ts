// A district with a treasurer and a cafeteria manager, on a service whose clock the test moves.
import { Writable } from 'node:stream';
import { onTestFinished } from 'vitest';
import { clientOf, smallDistrict } from '../../support/district.js';
import { startMailServer } from '../../support/mail.js';
import { withToken } from '../../support/office.js';
import { startService } from '../../support/service.js';

const PASSWORD = 'a long enough password';
export const CAFETERIA = { include: ['fund:006'] };

export async function mailingOffice({ now = '2025-09-10T16:00:00Z', directory = undefined } = {}) {
  const box = await startMailServer();
  const logged = [];
  const log = new Writable({ write: (line, _encoding, done) => done(void logged.push(String(line))) });
  async function start() {
    const started = await startService({ directory, clock: () => new Date(now), app: { log } });
    started.app.background.start();
    return started;
  }
  let service = await start();
  onTestFinished(() => service.app.close());
  const o = {
    box,
    logged,
    d: await smallDistrict({ service }),
    /** Moves the clock, and gives the mail that has come once nothing more is due. */
    async at(time = now) {
      now = time;
      await service.app.background.settle();
      return box.take();
    },
    async restartAt(time, whileStopped?) {
      await service.app.close();
      await whileStopped?.();
      now = time;
      service = await start();
      o.d = clientOf(service, o.d.irn);
    },
    async addUser(username, role, accounts?) {
      await o.d.post('/users', { username, name: `The ${username}`, role, accounts, password: PASSWORD });
      await o.d.put(`/users/${username}/mail`, { address: `${username}@example.org`, notices: true });
    },
    async signIn(username) {
      const { headers, body } = await service.request(
        'POST',
        '/v1/session',
        { username, password: PASSWORD },
        { token: '' },
      );
      const session = { cookie: headers['set-cookie'].split(';')[0], 'x-csrf-token': body.csrfToken };
      const request = (method, url, payload) => service.request(method, url, payload, { token: '', headers: session });
      return withToken(clientOf({ ...service, request }, o.d.irn), '');
    },
    books: () => service.districts.books(o.d.irn),
    standing: async (name) => (await o.d.get('/schedules')).items.find((each) => each.name === name),
    metrics: async () => (await service.request('GET', '/metrics')).body,
  };
  await o.addUser('treasurer', 'treasurer');
  await o.addUser('cook', 'approver', CAFETERIA);
  return o;
}

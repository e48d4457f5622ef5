// A mail server on loopback, which the service is then set up to use.
import PostalMime from 'postal-mime';
import { SMTPServer } from 'smtp-server';
import { onTestFinished, vi } from 'vitest';

export const MAIL_PASSWORD = 'p@ss/word of the relay';

const reply = (responseCode, message) => Object.assign(new Error(message), { responseCode });

/** `mode` can be set to `down`, `silent` or `wrong-password`. An address that begins with "nobody" is refused. */
export async function startMailServer() {
  const box = { mode: 'up', mails: [], connections: 0, take: () => box.mails.splice(0), env: {} };
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    allowInsecureAuth: true,
    disableReverseLookup: true,
    closeTimeout: 1,
    onConnect(_session, done) {
      box.connections += 1;
      if (box.mode !== 'silent') done(box.mode === 'down' ? reply(421, 'Not now') : undefined);
    },
    onAuth({ username, password }, _session, done) {
      if (password === MAIL_PASSWORD && box.mode !== 'wrong-password') done(null, { user: username });
      else done(reply(535, `No user has the password ${password}`));
    },
    onRcptTo: ({ address }, _session, done) =>
      done(address.startsWith('nobody') ? reply(550, 'No such user') : undefined),
    async onData(stream, { envelope }, done) {
      const mail = await PostalMime.parse(Buffer.concat(await stream.toArray()));
      const files = mail.attachments.map(({ filename, content }) => ({ filename, bytes: Buffer.from(content) }));
      box.mails.push({ ...mail, files, sentTo: envelope.rcptTo.map(({ address }) => address) });
      done();
    },
  });
  server.on('error', () => {});
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  box.env = {
    FUNDBOOK_SMTP_URL: `smtp://fundbook:${encodeURIComponent(MAIL_PASSWORD)}@127.0.0.1:${server.server.address().port}`,
    FUNDBOOK_MAIL_FROM: 'books@example.org',
  };
  for (const [name, value] of Object.entries(box.env)) vi.stubEnv(name, String(value));
  const stop = () => new Promise((closed) => server.close(closed));
  onTestFinished(async () => {
    vi.unstubAllEnvs();
    await stop();
  });
  return Object.assign(box, { stop });
}

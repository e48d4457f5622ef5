// Hands one message to the mail server.

import { connect, type Socket } from 'node:net';
import type { SMTPTransportOptions } from 'nodemailer/lib/smtp-transport';
import { sha256 } from '../../core/canonical.js';
import { LIMITS } from '../../core/limits.js';
import { TaskFailure } from '../background/duty.js';
import { type MailServer, mailServer } from './server.js';

export interface Letter {
  /** The same for each try at one message, so that a mailbox which gets it twice can tell. */
  identity: string;
  to: readonly string[];
  subject: string;
  /** It is sent as plain text, and never as HTML. */
  lines: readonly string[];
  attachment?: { filename: string; contentType: string; content: Buffer };
}

const LOOPBACK = /^(localhost|127(\.\d+){3}|::1)$/;
const LONGEST_REPLY = 200;

/** So that a user's text can neither start a header nor pass for a line of ours. */
const oneLine = (text: string): string => text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ');

/** A line that leads to a page of the console, if the operator has said where users find it. */
export function linkTo(path: string): string[] {
  const home = process.env.FUNDBOOK_PUBLIC_URL?.trim() ?? '';
  return URL.canParse(path, home) ? [new URL(path, home).href] : [];
}

type MailError = Error & { code?: string; response?: string; command?: string };

/** Only a reply about the message itself is quoted, since one to signing in may repeat the password. */
function causeOf({ code, response = '', command }: MailError, { auth }: MailServer): string {
  if (code === 'EAUTH') return 'The mail server does not accept the name and password that the operator gave';
  if (code === 'ETLS' || command === 'STARTTLS') return 'The mail server offers no encryption that can be used';
  if (code === 'ESOCKET') return 'The connection to the mail server broke, or its certificate is not trusted';
  if (code === 'EENVELOPE' || code === 'EMESSAGE') {
    const reply = auth?.pass ? response.replaceAll(auth.pass, '…') : response;
    return `The mail server refuses the message ("${oneLine(reply).slice(0, LONGEST_REPLY)}")`;
  }
  if (code === 'ETIMEDOUT') return 'The mail server is too slow to answer';
  return `The mail server cannot be reached, or does not answer as one (${code ?? 'no reason given'})`;
}

/** With a socket of our own, since nodemailer has no way to stop a message that is on its way. */
function optionsFor({ host, port, secure, auth }: MailServer, opened: (socket: Socket) => void): SMTPTransportOptions {
  return {
    ...{ host, port, secure, auth },
    // A password crosses a network only inside TLS. A relay on this machine seldom has a certificate for its address.
    requireTLS: Boolean(auth) && !LOOPBACK.test(host),
    ignoreTLS: LOOPBACK.test(host),
    getSocket(_options, done): void {
      const connection = connect({ host, port }, () => done(null, { connection }));
      opened(connection);
    },
  };
}

async function handOver(server: MailServer, letter: Letter, signal: AbortSignal): Promise<string[]> {
  // Loaded here, since a service that sends no mail never needs it.
  const { createTransport } = await import('nodemailer');
  signal.throwIfAborted();
  const { identity, to, subject, lines, attachment } = letter;
  let socket: Socket | undefined;
  let stop = (_reason: unknown): void => {};
  const stopped = new Promise<never>((_resolve, reject) => {
    stop = reject;
  });
  const abort = (): void => stop(signal.reason);
  signal.addEventListener('abort', abort);
  const timer = setTimeout(stop, LIMITS.mailSeconds * 1000, { code: 'ETIMEDOUT' });
  const options = optionsFor(server, (opened) => {
    socket = opened.on('error', stop);
  });
  try {
    const sending = createTransport(options).sendMail({
      from: { name: 'Fundbook', address: server.from },
      to: [...to],
      // A mail program would decode what looks like an encoded word.
      subject: oneLine(subject).replaceAll('=?', '= ?'),
      text: `${lines.map(oneLine).join('\n')}\n`,
      attachments: attachment && [attachment],
      messageId: `<${sha256(identity).slice(0, 32)}@${server.from.split('@')[1]}>`,
      headers: { 'Auto-Submitted': 'auto-generated' },
      disableFileAccess: true,
      disableUrlAccess: true,
    });
    return (await Promise.race([sending, stopped])).rejected.map(String);
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', abort);
    socket?.destroy();
  }
}

/** Gives the addresses that the server turned down while it took others. If it took none, it throws. */
export async function sendMail(letter: Letter, signal: AbortSignal): Promise<string[]> {
  const server = mailServer();
  try {
    return await handOver(server, letter, signal);
  } catch (error) {
    throw new TaskFailure(
      `${causeOf(error as MailError, server)}. It will be tried again: if this lasts, tell the operator.`,
    );
  }
}

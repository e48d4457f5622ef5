// The operator's mail server, as the environment names it.

export const SMTP_VARIABLE = 'FUNDBOOK_SMTP_URL';
export const FROM_VARIABLE = 'FUNDBOOK_MAIL_FROM';

/** One plain address. It can hold nothing that a header or a mail server would read as more, or as a route. */
export const ADDRESS_PATTERN = "^[\\w+'-]+(\\.[\\w+'-]+)*@[A-Za-z0-9-]+(\\.[A-Za-z0-9-]+)+$";

export interface MailServer {
  host: string;
  port: number;
  /** It speaks TLS from the start, and not after STARTTLS. */
  secure: boolean;
  auth?: { user: string; pass: string };
  from: string;
}

export const isMailOn = (): boolean => Boolean(process.env[SMTP_VARIABLE]);

function readUrl(text: string): Omit<MailServer, 'from'> | undefined {
  try {
    const { protocol, hostname, port, username, password, pathname, search, hash } = new URL(text);
    if (!['smtp:', 'smtps:'].includes(protocol) || !hostname || pathname.length > 1 || search || hash) return undefined;
    const secure = protocol === 'smtps:';
    return {
      host: hostname.replace(/^\[|\]$/g, ''),
      port: Number(port || (secure ? 465 : 587)),
      secure,
      auth: username ? { user: decodeURIComponent(username), pass: decodeURIComponent(password) } : undefined,
    };
  } catch {
    return undefined;
  }
}

/** It throws if the settings cannot be used, and never quotes the URL, which holds a password. */
export function mailServer(): MailServer {
  const server = readUrl(process.env[SMTP_VARIABLE] ?? '');
  if (!server)
    throw new Error(
      `${SMTP_VARIABLE} cannot be read. Write it as smtp://HOST:PORT or smtps://USER:PASSWORD@HOST:PORT, with any of / ? # % in the password percent-encoded.`,
    );
  const from = process.env[FROM_VARIABLE] ?? '';
  if (!new RegExp(ADDRESS_PATTERN).test(from))
    throw new Error(`Set ${FROM_VARIABLE} to the address that mail comes from, such as fundbook@example.org.`);
  return { ...server, from };
}

// What the commands that talk to a running server share.
import http, { type IncomingMessage, type RequestOptions } from 'node:http';
import https from 'node:https';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Problem } from '../http/problems.js';
import { EXIT, Failure } from './failure.js';

export interface ClientOptions {
  url: string;
  district?: string;
}

type Query = Record<string, string | string[] | boolean | undefined>;

const WAIT_MINUTES = 10;

export function parseUrl(text: string): string {
  if (!/^https?:\/\//.test(text) || !URL.canParse(text))
    throw new InvalidArgumentError('Give one such as http://127.0.0.1:8080.');
  return text.replace(/\/+$/, '');
}

export function withClientOptions(command: Command): Command {
  return command
    .addOption(new Option('--url <url>', 'the server').env('FUNDBOOK_URL').argParser(parseUrl).makeOptionMandatory())
    .addOption(
      new Option('--district <irn>', "the district's IRN; a district's own token needs none").env('FUNDBOOK_DISTRICT'),
    )
    .addHelpText('after', '\nThe token is read from FUNDBOOK_TOKEN, or else FUNDBOOK_ADMIN_TOKEN.');
}

function failureOf(
  url: string,
  irn: string | undefined,
  { statusCode = 0, statusMessage, headers }: IncomingMessage,
  body: Buffer,
): Failure {
  if (!headers['content-type']?.includes('problem+json')) {
    const answered = `${url} answered ${statusCode} ${statusMessage}`;
    if ([413, 414, 431].includes(statusCode))
      return new Failure(`${answered}: the request is too large for a proxy in between. Raise the proxy's limit.`);
    return new Failure(
      `${answered}, not as Fundbook does. Check --url.`,
      statusCode >= 500 ? EXIT.unreachable : EXIT.failed,
    );
  }
  const { code, errors } = JSON.parse(body.toString()) as Problem;
  const messages = errors.map((error) => error.message);
  // A job that extracts for many districts logs them all in one place.
  const isBlocked = code === 'EXTRACT_BLOCKED';
  const said = [isBlocked ? `${code} for district ${irn}` : code, ...messages].join('\n  ');
  return new Failure(said, isBlocked ? EXIT.blocked : EXIT.failed, { code, messages });
}

interface Sent {
  contentType: string;
  body: Iterable<string> | AsyncIterable<Buffer>;
}

/** Not with fetch, which gives up after five minutes without an answer, however long it is told to wait. */
function exchange(url: URL, options: RequestOptions, sent?: Sent): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => {
    const request = (url.protocol === 'https:' ? https : http).request(url, options, resolve).on('error', reject);
    Readable.from(sent?.body ?? []).pipe(request);
  });
}

type Method = 'GET' | 'POST' | 'PATCH' | 'DELETE';

function tokenOfEnvironment(): string {
  const token = (process.env.FUNDBOOK_TOKEN || process.env.FUNDBOOK_ADMIN_TOKEN)?.trim();
  if (!token) throw new Failure('There is no token. Set FUNDBOOK_TOKEN to one that the server knows.');
  return token;
}

/** A client of a running server. */
export class Server {
  protected readonly token = tokenOfEnvironment();
  /** The district that its requests are about, if there is one. */
  readonly irn?: string;

  constructor(private readonly url: string) {}

  /** `path` follows /v1. */
  read<Answer>(path: string, query: Query = {}): Promise<Answer> {
    return this.asJson(this.request(path, query));
  }

  protected async asJson<Answer>(answer: Promise<Buffer>): Promise<Answer> {
    const body = await answer;
    try {
      return JSON.parse(body.toString());
    } catch {
      throw new Failure(`${this.url} answered, but not as Fundbook does. Check --url.`);
    }
  }

  protected async request(
    path: string,
    query: Query,
    sent?: Sent,
    method: Method = sent ? 'POST' : 'GET',
  ): Promise<Buffer> {
    const url = new URL(`${this.url}/v1${path}`);
    for (const [name, values] of Object.entries(query))
      for (const value of [values ?? []].flat()) url.searchParams.append(name, String(value));
    const headers = { authorization: `Bearer ${this.token}`, ...(sent && { 'content-type': sent.contentType }) };
    const signal = AbortSignal.timeout(WAIT_MINUTES * 60_000);
    try {
      const reply = await exchange(url, { method, headers, signal }, sent);
      const body = await buffer(reply);
      if ((reply.statusCode ?? 0) >= 300) throw failureOf(this.url, this.irn, reply, body);
      return body;
    } catch (error) {
      if (error instanceof Failure) throw error;
      if (signal.aborted) {
        const outcome =
          method === 'POST'
            ? 'It may still be stored. Send it again without --again, which cannot import it twice.'
            : 'Try again later.';
        throw new Failure(`${this.url} gave no answer in ${WAIT_MINUTES} minutes. ${outcome}`, EXIT.unreachable);
      }
      // Where a name has several addresses, the error of them all has a code and no message.
      const message = (error as Error).message || (error as NodeJS.ErrnoException).code;
      throw new Failure(
        `Cannot reach ${this.url} (${message}). Check that the server is running, and --url.`,
        EXIT.unreachable,
      );
    }
  }
}

/** A client of one district on it. */
export class Client extends Server {
  override readonly irn: string;

  constructor({ url, district }: ClientOptions) {
    super(url);
    const irn = district ?? /^fb_(\d{6})_/.exec(this.token)?.[1];
    if (!irn) throw new Failure('This token does not say which district is meant. Add --district IRN.');
    this.irn = irn;
  }

  getJson<Answer>(path: string, query: Query = {}): Promise<Answer> {
    return this.asJson(this.get(path, query));
  }

  get(path: string, query: Query = {}): Promise<Buffer> {
    return this.send(`/${encodeURIComponent(this.irn)}${path}`, query);
  }

  post<Answer>(path: string, file: AsyncIterable<Buffer>, query: Query): Promise<Answer> {
    return this.asJson(
      this.send(`/${encodeURIComponent(this.irn)}${path}`, query, {
        contentType: 'application/octet-stream',
        body: file,
      }),
    );
  }

  async createDistrict(district: object): Promise<void> {
    await this.send('', {}, { contentType: 'application/json', body: [JSON.stringify(district)] });
  }

  /** A request about the district itself. */
  changeDistrict<Answer>(method: 'PATCH' | 'DELETE', body?: object): Promise<Answer> {
    const sent = body && { contentType: 'application/json', body: [JSON.stringify(body)] };
    return this.asJson(this.send(`/${encodeURIComponent(this.irn)}`, {}, sent, method));
  }

  private send(path: string, query: Query, sent?: Sent, method?: Method): Promise<Buffer> {
    return this.request(`/districts${path}`, query, sent, method);
  }
}

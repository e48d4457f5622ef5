// What the commands that talk to a running server share.
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Problem } from '../http/problems.js';
import { EXIT, Failure } from './failure.js';

export interface ClientOptions {
  url: string;
  district?: string;
}

type Query = Record<string, string | string[] | boolean | undefined>;

const PATIENCE_MS = 10 * 60_000;

function parseUrl(text: string): string {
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

async function failureOf(reply: Response): Promise<Failure> {
  if (!reply.headers.get('content-type')?.includes('problem+json')) {
    const exitCode = reply.status >= 500 ? EXIT.unreachable : EXIT.failed;
    return new Failure(
      `${reply.url} answered ${reply.status} ${reply.statusText}, not as Fundbook does. Check --url.`,
      exitCode,
    );
  }
  const { code, errors } = (await reply.json()) as Problem;
  const messages = errors.map((error) => error.message).join('\n  ');
  return new Failure(`${code}\n  ${messages}`, code === 'EXTRACT_BLOCKED' ? EXIT.blocked : EXIT.failed);
}

/** A client of one district on a running server. */
export class Client {
  readonly irn: string;
  private readonly token: string;

  constructor(private readonly options: ClientOptions) {
    const token = (process.env.FUNDBOOK_TOKEN || process.env.FUNDBOOK_ADMIN_TOKEN)?.trim();
    if (!token) throw new Failure('There is no token. Set FUNDBOOK_TOKEN to one that the server knows.');
    const irn = options.district ?? /^fb_(\d{6})_/.exec(token)?.[1];
    if (!irn) throw new Failure('This token does not say which district is meant. Add --district IRN.');
    this.token = token;
    this.irn = irn;
  }

  getJson<Answer>(path: string, query: Query = {}): Promise<Answer> {
    return this.asJson(this.get(path, query));
  }

  get(path: string, query: Query = {}): Promise<Buffer> {
    return this.send(`/${encodeURIComponent(this.irn)}${path}`, query, {});
  }

  post<Answer>(path: string, file: AsyncIterable<Buffer>, query: Query): Promise<Answer> {
    return this.asJson(
      this.send(
        `/${encodeURIComponent(this.irn)}${path}`,
        query,
        { method: 'POST', body: file, duplex: 'half' },
        'application/octet-stream',
      ),
    );
  }

  async createDistrict(district: object): Promise<void> {
    await this.send('', {}, { method: 'POST', body: JSON.stringify(district) }, 'application/json');
  }

  private async asJson<Answer>(answer: Promise<Buffer>): Promise<Answer> {
    const body = await answer;
    try {
      return JSON.parse(body.toString());
    } catch {
      throw new Failure(`${this.options.url} answered, but not as Fundbook does. Check --url.`);
    }
  }

  private async send(path: string, query: Query, request: RequestInit, contentType?: string): Promise<Buffer> {
    const url = new URL(`${this.options.url}/v1/districts${path}`);
    for (const [name, values] of Object.entries(query))
      for (const value of [values ?? []].flat()) url.searchParams.append(name, String(value));
    try {
      const reply = await fetch(url, {
        ...request,
        headers: { authorization: `Bearer ${this.token}`, ...(contentType && { 'content-type': contentType }) },
        signal: AbortSignal.timeout(PATIENCE_MS),
      });
      if (!reply.ok) throw await failureOf(reply);
      return Buffer.from(await reply.arrayBuffer());
    } catch (error) {
      if (error instanceof Failure) throw error;
      const { message } = ((error as Error).cause ?? error) as Error;
      throw new Failure(
        `Cannot reach ${this.options.url} (${message}). Check that the server is running, and --url.`,
        EXIT.unreachable,
      );
    }
  }
}

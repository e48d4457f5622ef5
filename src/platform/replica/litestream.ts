// One running Litestream. It watches a folder of links to the files, each named as its copy is in the replica, so it
// sees only what it is shown. It never looks at a file until asked, and never checkpoints one: see log-pin.ts.
import { mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import type { ReplicaAddress } from './address.js';
import { type Run, runLitestream, withoutCredentials } from './program.js';

/** A first copy of a large district over a slow line takes this long at most. */
const SYNC_SECONDS = 1800;
const LINK_SEEN_MS = 30_000;
const CLOSING_MS = 10_000;
/** The system allows a socket's path little more. */
const LONGEST_SOCKET = 100;

export const linksIn = (folder: string): string => resolve(folder, 'links');

function configuration(links: string, socket: string, address: ReplicaAddress): object {
  return {
    logging: { level: 'error' },
    socket: { enabled: true, path: socket },
    snapshot: { interval: '24h', retention: '168h' },
    // Each of these lists the replica once for every file in use, and a bucket charges for that.
    levels: [{ interval: '5m' }, { interval: '1h' }],
    'l0-retention': '15m',
    'l0-retention-check-interval': '15m',
    'shutdown-sync-timeout': '0s',
    dbs: [
      {
        dir: links,
        pattern: '*.db',
        watch: true,
        'monitor-interval': '876000h',
        'checkpoint-interval': '0s',
        'min-checkpoint-page-count': 2 ** 31 - 1,
        'truncate-page-n': 2 ** 31 - 1,
        replica: address.settings,
      },
    ],
  };
}

export class Litestream {
  private readonly links: string;
  private readonly socket: string;
  private readonly linked = new Set<string>();
  private readonly run: Run;
  private isRunning = true;
  /** Why it ended. */
  readonly ended: Promise<Error>;

  constructor(folder: string, address: ReplicaAddress, logError: (line: string) => void) {
    this.links = linksIn(folder);
    mkdirSync(this.links, { recursive: true, mode: 0o700 });
    // The folders beside the links are Litestream's own record of how far it has come.
    for (const entry of readdirSync(this.links, { withFileTypes: true }))
      if (entry.isSymbolicLink()) rmSync(join(this.links, entry.name));

    const isShort = Buffer.byteLength(resolve(folder, 'control')) <= LONGEST_SOCKET;
    const scratch = isShort ? undefined : mkdtempSync(join(tmpdir(), 'fundbook-'));
    this.socket = resolve(scratch ?? folder, 'control');
    const file = resolve(folder, 'litestream.yml');
    writeFileSync(file, JSON.stringify(configuration(this.links, this.socket, address), null, 2));
    this.run = runLitestream(['replicate', '-no-expand-env', '-config', file], logError);
    this.ended = this.run.ended.then((failure) => {
      this.isRunning = false;
      if (scratch) rmSync(scratch, { recursive: true, force: true });
      return new Error(`Litestream stopped${failure ? ` (${failure.message})` : ''}.`);
    });
  }

  /** Litestream takes a moment to notice a link, and opens the file only at its first sync. */
  link(copy: string, path: string): void {
    if (this.linked.has(copy)) return;
    for (const suffix of ['-wal', '']) {
      rmSync(join(this.links, copy + suffix), { force: true });
      symlinkSync(resolve(path + suffix), join(this.links, copy + suffix));
    }
    this.linked.add(copy);
  }

  /** Once this is done, Litestream has closed the file and remembers nothing of its log. */
  async unlink(copy: string): Promise<void> {
    if (!this.linked.has(copy)) return;
    // A refusal says only that its last upload failed.
    await this.ask('/unregister', { path: join(this.links, copy), timeout: 10 }).catch(() => this.kill());
    if (this.isRunning) rmSync(join(this.links, copy), { force: true });
    this.linked.delete(copy);
  }

  /** Once this is done, the replica has all that was committed before it was called. */
  async sync(copy: string): Promise<void> {
    const asked = { path: join(this.links, copy), wait: true, timeout: SYNC_SECONDS };
    for (const until = Date.now() + LINK_SEEN_MS; ; await sleep(50)) {
      if (!this.isRunning) throw await this.ended;
      // It may be starting still, or not have seen the link yet.
      const { status, answer } = await this.ask('/sync', asked).catch((error) => ({ status: 404, answer: `${error}` }));
      if (status === 200 && isReplicated(answer)) return;
      if (status !== 404 || Date.now() > until) throw new Error(withoutCredentials(reasonIn(answer)));
    }
  }

  async kill(): Promise<void> {
    this.run.child.kill('SIGKILL');
    await this.ended;
  }

  async stop(): Promise<void> {
    const late = setTimeout(() => void this.kill(), CLOSING_MS);
    this.run.child.kill('SIGTERM');
    await this.ended;
    clearTimeout(late);
  }

  private ask(path: string, body: object): Promise<{ status?: number; answer: string }> {
    return new Promise((resolve, reject) => {
      request({ socketPath: this.socket, path, method: 'POST', agent: false }, (reply) => {
        text(reply).then((answer) => resolve({ status: reply.statusCode, answer }), reject);
      })
        .on('error', reject)
        .end(JSON.stringify(body));
    });
  }
}

/** Litestream also answers 200 for a file that it did not find. */
function isReplicated(answer: string): boolean {
  const { txid, replicated_txid: replicated } = JSON.parse(answer);
  return txid > 0 && replicated >= txid;
}

const reasonIn = (answer: string): string => /"error":"((?:[^"\\]|\\.)*)"/.exec(answer)?.[1] ?? answer.trim();

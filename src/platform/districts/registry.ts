// The districts that a data directory should hold, so that one whose file has gone is missed.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { moveIntoPlace } from '../../../db/durable.js';

export const REGISTRY_FILE = 'districts.txt';

/**
 * A line for each district: its IRN, and if its file was taken from the running service, the head of its audit chain at
 * that moment. Only the process that has locked the directory changes it.
 */
export class Registry {
  private readonly heads = new Map<string, string | undefined>();
  private readonly file: string;
  private isSaved = true;

  constructor(directory: string) {
    this.file = join(directory, REGISTRY_FILE);
    const text = existsSync(this.file) ? readFileSync(this.file, 'utf8') : '';
    for (const [, irn = '', head] of text.matchAll(/^(\d{6})(?: ([\da-f]{64}))?\s*?$/gm)) this.heads.set(irn, head);
  }

  get irns(): string[] {
    return [...this.heads.keys()];
  }

  has(irn: string): boolean {
    return this.heads.has(irn);
  }

  /** What a file must hold to be taken back as this district's. */
  awaitedHead(irn: string): string | undefined {
    return this.heads.get(irn);
  }

  set(irn: string, awaitedHead?: string): this {
    if (!this.has(irn) || this.heads.get(irn) !== awaitedHead) this.isSaved = false;
    this.heads.set(irn, awaitedHead);
    return this;
  }

  remove(irn: string): this {
    if (this.heads.delete(irn)) this.isSaved = false;
    return this;
  }

  save(): void {
    if (this.isSaved) return;
    const lines = [...this.heads].map(([irn, head]) => `${irn}${head ? ` ${head}` : ''}\n`);
    const draft = `${this.file}.part`;
    writeFileSync(draft, lines.sort().join(''), { mode: 0o600 });
    moveIntoPlace(draft, this.file);
    this.isSaved = true;
  }

  /** A full disk must not keep the books from being read. */
  saveIfPossible(): void {
    try {
      this.save();
    } catch {
      // The next save has this change too.
    }
  }
}

import { Unzip, UnzipInflate } from 'fflate';
import { refuse } from '../../../core/errors.js';
import { LIMITS } from '../../../core/limits.js';
import type { Sink } from './xml.js';

export const isZip = (bytes: Buffer): boolean => bytes.toString('latin1', 0, 4) === 'PK\x03\x04';

const STEP_BYTES = 16 * 1024;
/** A sheet of alike rows packs to about a thirtieth. Only what is made to exhaust a reader comes near this. */
const MOST_TIMES_ITS_SIZE = 200;
const ANY_MAY_UNPACK_TO = 32 * 2 ** 20;

/** Counts what comes out, a little at a time, since the sizes that a zip declares can be false. */
export class Zip {
  private unpacked = 0;
  private readonly most: number;

  constructor(private readonly bytes: Buffer) {
    this.most = Math.min(LIMITS.unpackedBytes, Math.max(ANY_MAY_UNPACK_TO, MOST_TIMES_ITS_SIZE * bytes.length));
  }

  /** Unpacks each part that `sinkFor` has somewhere to put. */
  unpack(sinkFor: (name: string) => Sink | undefined): void {
    const { bytes } = this;
    // The library would hand what a sink throws to that sink again.
    const ready: (() => void)[] = [];
    let unfinished = 0;
    const unzip = new Unzip((file) => {
      const sink = sinkFor(file.name);
      if (!sink) return;
      unfinished += 1;
      file.ondata = (error, piece, isLast) => {
        if (error) throw error;
        this.unpacked += piece.length;
        if (isLast) unfinished -= 1;
        ready.push(() => sink(piece, isLast));
      };
      file.start();
    });
    unzip.register(UnzipInflate);
    for (let at = 0; at < bytes.length; at += STEP_BYTES) {
      unzip.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length);
      if (this.unpacked > this.most)
        refuse('TOO_LARGE', '', {
          cause: `The workbook unpacks to more than ${Math.floor(this.most / 2 ** 20)} MiB.`,
          remedy: 'Split it, or save it as CSV.',
        });
      for (const deliver of ready.splice(0)) deliver();
    }
    if (unfinished > 0) throw new Error('it is cut short');
  }
}

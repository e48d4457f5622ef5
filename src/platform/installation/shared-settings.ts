// What is set once for every district, and how it reaches each one's file.

import { setImmediate } from 'node:timers/promises';
import { sharedSettings } from '../../../db/access/schema.js';
import type { Db } from '../../../db/connection.js';
import { canonicalJson } from '../../core/canonical.js';
import { explained, refuse, type Warning } from '../../core/errors.js';
import { localCaller } from '../../core/roles.js';
import { applyShared, type SharedValues, sharedIn } from '../../ledger/shared-settings.js';
import type { Outcome, Submission } from '../../ledger/write/execute.js';
import type { Districts } from '../districts/districts.js';
import { whyUnavailable } from '../districts/list.js';
import { type Asked, changeInstallation } from './changes.js';

interface Change<Result> {
  name: string;
  values: SharedValues;
  /** From all the values, as they then stand. */
  answer(all: SharedValues): Result;
}

export class SharedSettings {
  private stored: SharedValues;
  /** One round of the districts at a time, so that an earlier change cannot land on a later one. */
  private lastRound: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly db: Db,
    private readonly districts: Districts,
  ) {
    this.stored = this.read();
    // This brings up a district that is new, was restored, or was missed by a round.
    districts.onOpen((opened) => this.lackedBy(opened));
  }

  get all(): SharedValues {
    return this.stored;
  }

  /** Answers once every district has it, or has been found unable to take it. A retry makes the round again. */
  async change<Result extends object>(
    asked: Asked<unknown>,
    { name, values, answer }: Change<Result>,
  ): Promise<Outcome<Result>> {
    const run = (): Result => {
      for (const [key, given] of Object.entries(values)) {
        const row = { name: key, value: JSON.stringify(given) };
        this.db.insert(sharedSettings).values(row).onConflictDoUpdate({ target: sharedSettings.name, set: row }).run();
      }
      return answer(this.read());
    };
    const outcome = changeInstallation(this.db, asked, { name, run });
    if (asked.dryRun) return outcome;
    this.stored = this.read();
    const round = this.lastRound.then(() => this.handRound());
    this.lastRound = round.catch(() => {});
    return { ...outcome, answer: { ...outcome.answer, warnings: await round } };
  }

  /** For what must not be made from earlier values. */
  async requireIn(irn: string): Promise<void> {
    await this.districts.catchUp(irn).catch((error) =>
      refuse('STORAGE_FAILED', '', {
        cause: `District ${irn} could not store the installation's latest settings, and would be extracted with earlier ones. ${whyUnavailable(irn, error).message}`,
        remedy: 'Tell the operator, and then ask again.',
      }),
    );
  }

  private read(): SharedValues {
    const rows = this.db.select().from(sharedSettings).all();
    return Object.fromEntries(rows.map(({ name, value }) => [name, JSON.parse(value)]));
  }

  /** What this installation has never set is left alone, so that a district brought from another keeps it. */
  private lackedBy(db: Db): Submission<{ changes: SharedValues }> | undefined {
    const wanted = Object.entries(this.stored);
    if (wanted.length === 0) return undefined;
    const held = sharedIn(db);
    const lacked = wanted.filter(
      ([name, value]) => !(name in held) || canonicalJson(held[name]) !== canonicalJson(value),
    );
    if (lacked.length === 0) return undefined;
    return { command: applyShared, input: { changes: Object.fromEntries(lacked) }, caller: localCaller('operator') };
  }

  private async handRound(): Promise<Warning[]> {
    const missed: Warning[] = [];
    for (const irn of this.districts.irns()) {
      await setImmediate();
      // The service is stopping, and the rest take it when they are next opened.
      if (!this.db.$client.open) break;
      try {
        if (this.districts.find(irn)) await this.districts.catchUp(irn);
      } catch (error) {
        missed.push(
          explained('DISTRICT_NOT_REACHED', '', {
            cause: `District ${irn} does not have this change yet. ${whyUnavailable(irn, error).message}`,
            remedy:
              'Put that right. It is tried again as the district is used, and gives no extract until it has the change.',
          }),
        );
      }
    }
    return missed;
  }
}

// What is kept for the whole installation, in access.db.

import type { Db } from '../../../db/connection.js';
import type { Districts } from '../districts/districts.js';
import { KeptStatuses } from './kept-statuses.js';
import { SharedSettings } from './shared-settings.js';
import { InstallationTokens } from './tokens.js';

export class Installation {
  readonly tokens: InstallationTokens;
  readonly statuses: KeptStatuses;
  readonly shared: SharedSettings;

  constructor(db: Db, districts: Districts) {
    this.tokens = new InstallationTokens(db, districts.clock);
    this.statuses = new KeptStatuses(db);
    this.shared = new SharedSettings(db, districts);
  }
}

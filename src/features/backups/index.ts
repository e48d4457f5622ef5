// The operator's daily backups of the whole installation.

import { Type } from 'typebox';
import { feature } from '../../api/features.js';
import { readAny } from '../../api/routes.js';
import { OPERATE } from '../../core/roles.js';
import { Fields, Means, Nullable } from '../../core/wire.js';
import { INSTALLATION } from '../../platform/background/duty.js';
import { backupDuty, TASK } from './nightly.js';
import { areBackupsOn, backupPlan } from './plan.js';

const Backups = Fields({
  plan: Means(
    'What the host has set, or null if backups are not scheduled.',
    Nullable(
      Fields({
        folder: Means('Where they are kept.', Type.String()),
        at: Means("The time of day, by Ohio's clock.", Type.String()),
        keep: Means('How many verified ones are kept.', Type.Integer()),
      }),
    ),
  ),
  failure: Means('Why the last try failed, if it did.', Nullable(Type.String())),
  backups: Means(
    'Those that the service has made and not deleted, newest first.',
    Type.Array(
      Fields({
        path: Means('Its folder, which a restore is given.', Type.String()),
        at: Means('When it was begun, in UTC.', Type.String()),
        verified: Means('Every file in it is sound.', Type.Boolean()),
      }),
    ),
  ),
});

export const backups = feature({
  heading: 'Service',
  duties: [backupDuty],
  routes: [
    readAny({
      path: '/v1/backups',
      operationId: 'getBackups',
      summary: 'How the scheduled backups stand',
      permission: OPERATE,
      answer: Backups,
      read(_query, { background, districts: { directory } }) {
        if (!areBackupsOn() || directory === undefined) return { plan: null, failure: null, backups: [] };
        const { state = [], failure } = background.standing(backupDuty, INSTALLATION, TASK);
        const made = state.flatMap(({ path, at, verified }) => (verified === undefined ? [] : { path, at, verified }));
        return { plan: backupPlan(directory), failure, backups: made.reverse() };
      },
    }),
  ],
});

// The module that a thread for long reads loads.

import { installed } from '../api/features.js';
import { present } from '../core/collections.js';
import type { Task } from '../platform/threads/messages.js';
import { produce } from '../platform/threads/produce.js';
import '../modules.js';

export default (task: Task): Promise<void> => produce(task, present(installed().jobs.get(task.job), `Job ${task.job}`));

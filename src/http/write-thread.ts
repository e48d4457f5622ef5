// The module that a thread for long writes loads. It is here because the routes hold each command and its schema.
import { present } from '../core/collections.js';
import { type WriteResult, type WriteTask, writeOnThread } from '../workers/long-write.js';
import { ROUTES } from './routes/index.js';

const UNPACKING = new Map(
  Object.values(ROUTES)
    .flat()
    .flatMap(({ long }) => (long ? [[long.operationId, long.unpack] as const] : [])),
);

export default (task: WriteTask): Promise<WriteResult> =>
  writeOnThread(task, present(UNPACKING.get(task.operationId), `Route ${task.operationId}`));

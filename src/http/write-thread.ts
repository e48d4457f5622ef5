// The module that a thread for long writes loads. It is here because the routes hold each command and its schema.
import { present } from '../core/collections.js';
import { type WriteResult, type WriteTask, writeOnThread } from '../platform/threads/long-write.js';
import { ROUTES } from './routes/index.js';
import { versionsOf } from './versions.js';

const routes = Object.values(ROUTES).flat();
const VERSIONS = versionsOf(routes);
const LONG = new Map(routes.flatMap(({ long }) => (long ? [[long.operationId, long] as const] : [])));

export default (task: WriteTask): Promise<WriteResult> => {
  const { unpack, path } = present(LONG.get(task.operationId), `Route ${task.operationId}`);
  return writeOnThread(task, (packed) => ({
    ...unpack(packed),
    before: packed.expected && VERSIONS.get(path)?.require(packed.expected),
  }));
};

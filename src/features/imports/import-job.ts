import type { ImportOptions, Plan } from '../../api/imports.js';
import { sha256 } from '../../core/canonical.js';
import type { Job } from '../../platform/threads/job.js';
import { IMPORT_KINDS, type ImportKindName } from '../imports/kinds/index.js';

/** Reads a file into a plan. It stores nothing: the plan goes to the write path. */
export const importJob: Job<{ kind: ImportKindName; bytes: Uint8Array; options: ImportOptions }> = async (
  books,
  { kind, bytes, options },
) => {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const mapped = await IMPORT_KINDS[kind].read(file, books, options);
  const contentHash = sha256(JSON.stringify(mapped.steps.map(({ input }) => input)));
  const plan: Plan = { ...mapped, kind, options, fileHash: sha256(file), contentHash };
  return { mediaType: 'application/json', chunks: [JSON.stringify(plan)] };
};

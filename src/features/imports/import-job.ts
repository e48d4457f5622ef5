import type { Static } from 'typebox';
import { installed } from '../../api/features.js';
import type { ImportKind, ImportOptions, Mapped, Step } from '../../api/imports.js';
import { listParts, sha256, sha256OfParts } from '../../core/canonical.js';
import { joined, present } from '../../core/collections.js';
import { job } from '../../platform/threads/job.js';
import { type Contents, summarised } from './contents.js';
import type { FileFacts } from './imported-files.js';

/** What a file asks for, as it goes from the thread that read it to the write path. */
export interface Plan extends Omit<Mapped, 'steps'>, FileFacts {
  steps: Omit<Step, 'holds'>[];
  contents: Static<typeof Contents>;
  options: ImportOptions;
}

export const importKind = (name: string): ImportKind => present(installed().imports.get(name), `The import ${name}`);

function* planText(
  { contents, fileHash, contentHash, ...first }: Omit<Plan, 'steps'>,
  steps: readonly Step[],
): Iterable<string> {
  yield `${JSON.stringify(first).slice(0, -1)},"steps":`;
  yield* listParts(steps, ({ command, input, row, parts }) => ({ command, input, row, parts }));
  yield `,${JSON.stringify({ contents, fileHash, contentHash }).slice(1)}`;
}

/** Reads a file into a plan, and stores nothing. */
export const importJob = job(
  'import',
  async (books, { kind, bytes, options }: { kind: string; bytes: Uint8Array; options: ImportOptions }) => {
    const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    const { steps, ...mapped } = await importKind(kind).read(file, books, options);
    const facts: Omit<Plan, 'steps'> = {
      ...mapped,
      kind,
      options,
      contents: summarised(joined(steps.map(({ holds }) => holds))),
      fileHash: sha256(file),
      contentHash: sha256OfParts(listParts(steps, ({ input }) => input)),
    };
    return { mediaType: 'application/json', chunks: planText(facts, steps) };
  },
);

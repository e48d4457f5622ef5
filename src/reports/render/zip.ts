import { Zip, ZipDeflate } from 'fflate';

export const ZIP = 'application/zip';

export type Chunks = Iterable<Uint8Array | string> | AsyncIterable<Uint8Array | string>;

/** A zip file a chunk at a time, from files that are made the same way. */
export async function* zipped(
  files: Iterable<[name: string, chunks: Chunks]>,
  modified: Date,
): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    ready.push(bytes);
  });
  for (const [name, chunks] of files) {
    const file = Object.assign(new ZipDeflate(name), { mtime: modified });
    zip.add(file);
    for await (const chunk of chunks) {
      if (chunk.length > 0) file.push(Buffer.from(chunk));
      yield Buffer.concat(ready.splice(0));
    }
    file.push(new Uint8Array(), true);
  }
  zip.end();
  yield Buffer.concat(ready);
}

// Taking one district's extract from a server, and writing it.

import { basename, join } from 'node:path';
import type { ExtractFiles } from '../features/emis/routes.js';
import { Client, type ClientOptions } from './client.js';
import { Failure } from './failure.js';
import { isFolder, writeWhole } from './output.js';

export interface ExtractOptions extends ClientOptions {
  year: string;
  format: 'fixed' | 'csv';
  records?: string[];
  header?: boolean;
  out: string;
}

type Taken = Omit<ExtractFiles, 'files'> & { files: { path: string; sha256: string }[] };

export async function takeExtract(options: ExtractOptions, intoFolder: boolean): Promise<Taken> {
  const { year, format, records, header, out } = options;
  // One request, so that the validation and every file are of one state of the books.
  const taken = await new Client(options).getJson<ExtractFiles>(`/emis/h/${year}/files`, {
    format,
    records: records?.join(','),
    header: String(header ?? false),
  });
  const files = taken.files.map((file) => ({ ...file, path: intoFolder ? join(out, basename(file.name)) : out }));
  // Moving a file onto a folder would fail only after the files before it were in place.
  const inTheWay = files.find(({ path }) => isFolder(path));
  if (inTheWay) throw new Failure(`${inTheWay.path} is a folder. Move it, or choose another place with --out.`);
  writeWhole(new Map(files.map(({ path, content }) => [path, content])));
  return { ...taken, files };
}

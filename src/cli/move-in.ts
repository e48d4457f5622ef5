import { Command } from 'commander';
import { Refusal } from '../core/errors.js';
import { LIMITS } from '../core/limits.js';
import type { NewDistrict } from '../ledger/district.js';
import { Client, type ClientOptions, withClientOptions } from './client.js';
import { contentsOf } from './emis-files.js';
import { Failure } from './failure.js';
import { sendFile } from './send-file.js';

/** Several files are joined as text, since each has its own encoding. */
async function oneFile(paths: readonly string[]): Promise<Buffer> {
  const { decode } = await import('../features/emis/reader/decode.js');
  const [first, ...others] = paths.flatMap(contentsOf).map(([, bytes]) => bytes);
  if (!first) throw new Failure(`There are no CSV files in ${paths.join(', ')}. Name the H file itself.`);
  const file =
    others.length === 0 ? first : Buffer.from([first, ...others].map((bytes) => decode(bytes).text).join('\n'));
  if (file.length > LIMITS.fileBytes)
    throw new Failure(
      `That is more than ${LIMITS.fileBytes / 2 ** 20} MB, which is too large. Check that it is the H file.`,
    );
  return file;
}

/** The server reads the file by the same rules, so one that it would refuse is refused before anything is made. */
async function districtOf(file: Buffer): Promise<NewDistrict> {
  const { readFiling } = await import('../features/emis/move-in/filing.js');
  try {
    return readFiling(file).district;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Failure([error.code, ...error.faults.map(({ message }) => message)].join('\n  '));
  }
}

async function moveIn(paths: string[], options: ClientOptions): Promise<void> {
  const file = await oneFile(paths);
  const district = await districtOf(file);
  const client = new Client({ ...options, district: options.district ?? district.irn });
  try {
    await client.get('');
  } catch (error) {
    if (!(error instanceof Failure && error.message.startsWith('NOT_FOUND')) || client.irn !== district.irn)
      throw error;
    await client.createDistrict(district);
    console.log(
      `Created district ${district.irn}, ${district.name}, starting with fiscal year ${district.firstFiscalYear}.`,
    );
  }
  await sendFile(client, 'emis-h', file, {});
}

export function moveInCommand(): Command {
  const command = new Command('move-in')
    .description("start a district's books from the EMIS H file that it last filed, creating the district if need be")
    .argument('<files...>', 'the fixed-length file, or all the CSV files, or their folder');
  return withClientOptions(command).action(moveIn);
}

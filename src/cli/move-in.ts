import { Command } from 'commander';
import { Client, type ClientOptions, withClientOptions } from './client.js';
import { Failure } from './failure.js';
import { readInput, sendFile } from './send-file.js';

async function moveIn(paths: string[], options: ClientOptions): Promise<void> {
  const [{ readRecords }, { districtOfFile }] = await Promise.all([
    import('../emis/reader/read.js'),
    import('../imports/kinds/emis-h.js'),
  ]);
  const file = Buffer.concat(paths.flatMap((path, index) => [Buffer.from(index > 0 ? '\n' : ''), readInput(path)]));
  const district = districtOfFile(readRecords('', file).records);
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
    .argument('<files...>', 'the fixed-length file, or all the CSV files');
  return withClientOptions(command).action(moveIn);
}

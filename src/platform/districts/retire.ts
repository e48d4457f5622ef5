import { join } from 'node:path';
import { timeStamp } from '../../../db/durable.js';
import { chosenIrns, setAside } from './files.js';
import { lockDirectory } from './lock.js';
import { Registry } from './registry.js';

/** Takes a district off the registry. Gives back the folder that now holds its file, if it had one. */
export function retire(directory: string, irn: string): string | undefined {
  chosenIrns(directory, irn);
  const unlock = lockDirectory(directory);
  try {
    const folder = join(directory, 'retired', timeStamp());
    const hadFile = setAside(directory, `${irn}.sqlite`, folder);
    new Registry(directory).remove(irn).save();
    return hadFile ? folder : undefined;
  } finally {
    unlock();
  }
}

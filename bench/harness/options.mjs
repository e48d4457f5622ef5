// `--keep DIR` keeps the built books there for the next run. `--profile DIR` has the service write CPU profiles there.
import { parseArgs } from 'node:util';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { keep: { type: 'string' }, profile: { type: 'string' } },
});

export const options = { ...values, names: positionals };

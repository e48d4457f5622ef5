// npm run simulate -- [--ops N] [--seed N] [--root DIRECTORY]
import { randomInt } from 'node:crypto';
import { Command, InvalidArgumentError } from 'commander';
import { Mismatch, STEPS_IN_DISTRICT, simulate } from './simulate.mjs';

function wholeNumber(text) {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1 to 999999999.');
  return Number(text);
}

const options = new Command('simulate')
  .option('--ops <count>', 'how many operations to run', wholeNumber, 100_000)
  .option('--seed <seed>', "the first district's seed", wholeNumber, randomInt(1, 900_000_000))
  .option('--root <directory>', 'the package whose dist/ to run, if not this one')
  .parse()
  .opts();

// An interrupted run finishes its district, removes its files and says how far it got.
const interruption = new AbortController();
for (const name of ['SIGINT', 'SIGTERM']) process.once(name, () => interruption.abort());
const seconds = () => Math.round(process.uptime());

function onDistrict({ districts, operations }) {
  if (districts % 10 === 0) console.log(`${operations} operations in ${seconds()} s`);
}

console.log(`Running ${options.ops} operations from seed ${options.seed}`);
try {
  const tally = await simulate({ ...options, signal: interruption.signal, onDistrict });
  console.log(tally);
  console.log(`The product agreed with the model in ${tally.operations} operations, in ${seconds()} s`);
  if (tally.operations < options.ops) process.exitCode = 130;
} catch (error) {
  if (!(error instanceof Mismatch)) throw error;
  console.error(
    `${error.message}\nRepeat it with: npm run simulate -- --seed ${error.seed} --ops ${STEPS_IN_DISTRICT}`,
  );
  process.exitCode = 1;
}

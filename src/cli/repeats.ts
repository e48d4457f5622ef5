import type { Command } from 'commander';
import { Failure } from './failure.js';

/** Commander would take the last of an option that is given twice. This holds for the command and all beneath it. */
export function refuseRepeats(command: Command): void {
  for (const option of command.options.filter((each) => (each.required || each.optional) && !each.variadic)) {
    let isGiven = false;
    command.on(`option:${option.name()}`, () => {
      if (isGiven)
        throw new Failure(
          `${option.long} is given more than once, and takes one value. Give it once, and run the command again for another.`,
        );
      isGiven = true;
    });
  }
  for (const each of command.commands) refuseRepeats(each);
}

import { Command } from 'commander';
import { emisCheckCommand } from './emis-check.js';
import { emisDiffCommand } from './emis-diff.js';
import { emisExtractCommand } from './emis-extract.js';

export function emisCommand(): Command {
  return new Command('emis')
    .description('the EMIS Financial (H) collection')
    .addCommand(emisExtractCommand())
    .addCommand(emisCheckCommand())
    .addCommand(emisDiffCommand());
}

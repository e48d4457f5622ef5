#!/usr/bin/env node
import { Command } from 'commander';
import { DENIED, isDenied } from '../core/denied.js';
import { VERSION } from '../core/version.js';
import { backupCommand } from './backup.js';
import { compareCommand } from './compare.js';
import { demoCommand } from './demo.js';
import { emisCommand } from './emis.js';
import { EXIT, Failure } from './failure.js';
import { firstYearCommand } from './first-year.js';
import { importCommand } from './import.js';
import { moveInCommand } from './move-in.js';
import { rebuildCommand } from './rebuild.js';
import { refuseRepeats } from './repeats.js';
import { reportCommand } from './report.js';
import { resetPasswordCommand } from './reset-password.js';
import { restoreCommand } from './restore.js';
import { retireCommand } from './retire.js';
import { serveCommand } from './serve.js';
import { requireSqlite } from './sqlite-addon.js';
import { verifyCommand } from './verify.js';

const program = new Command('fundbook')
  .description('A fund-accounting ledger for Ohio school districts')
  .version(VERSION)
  .addCommand(serveCommand())
  .addCommand(verifyCommand())
  .addCommand(rebuildCommand())
  .addCommand(backupCommand())
  .addCommand(restoreCommand())
  .addCommand(retireCommand())
  .addCommand(firstYearCommand())
  .addCommand(demoCommand())
  .addCommand(reportCommand())
  .addCommand(importCommand())
  .addCommand(moveInCommand())
  .addCommand(compareCommand())
  .addCommand(resetPasswordCommand())
  .addCommand(emisCommand());

refuseRepeats(program);

// The commands that take --data open its files themselves.
program.hook('preAction', async (_program, command) => {
  if (command.opts().data === undefined) return;
  await requireSqlite();
  await import('../modules.js');
});

// A reader such as `head` may leave before the output ends, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  console.error(`fundbook: ${(error as Error).message}${isDenied(error) ? `. ${DENIED}` : ''}`);
  process.exitCode = error instanceof Failure ? error.exitCode : EXIT.failed;
}

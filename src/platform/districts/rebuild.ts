import { refuse } from '../../core/errors.js';
import { balanceFaults, replaceKeptBalances } from '../../ledger/balances/recount.js';
import { command } from '../../ledger/write/work.js';
import { recordFaults } from './verify.js';

/** Makes the kept balances again. Its audit record holds each figure that it corrected. */
export const rebuildBalances = command('balances.rebuild', (work, _input: object): { corrected: string[] } => {
  // Balances made from an altered journal would hide the alteration from BALCHK.
  const [fault] = recordFaults(work.db);
  if (fault) refuse('CHAIN_BROKEN', '', `${fault} Nothing was rebuilt. Restore the district from a backup.`);
  const corrected = balanceFaults(work.db);
  replaceKeptBalances(work.db);
  work.replaced = corrected;
  return { corrected };
});

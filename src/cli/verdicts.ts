import type { Verdict } from '../platform/districts/verify.js';

const FAULTS_SHOWN = 20;

export function printSome(lines: readonly string[]): void {
  for (const line of lines.slice(0, FAULTS_SHOWN)) console.log(`  ${line}`);
  if (lines.length > FAULTS_SHOWN) console.log(`  And ${lines.length - FAULTS_SHOWN} more.`);
}

export function printVerdict(name: string, { head, faults, remedy }: Verdict): void {
  console.log(faults.length > 0 ? `${name} FAILED` : `${name} ok${head ? `, head ${head}` : ''}`);
  printSome(faults);
  if (remedy) console.log(`  ${remedy}`);
}

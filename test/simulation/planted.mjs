// The faults that `npm run simulate:faults` plants in the build.

// Each leaves every entry in balance, so the product's own invariants let it through.
export const FAULTS = [
  {
    name: 'A split gives its spare cents to the smallest remainders',
    file: 'core/split.js',
    sound: 'a.remainder < b.remainder ? 1 : -1',
    faulty: 'a.remainder < b.remainder ? -1 : 1',
  },
  {
    name: 'A closed month takes cash entries',
    file: 'ledger/periods/posting-dates.js',
    sound: "state === 'closed' && book !== 'accrual'",
    faulty: "state === 'closed' && book === 'budget'",
  },
  {
    name: 'A write that is held for approval is stored meanwhile',
    file: 'ledger/write/execute.js',
    sound: "'rollback to trial; release trial'",
    faulty: "'release trial'",
  },
  {
    name: 'A dry run is stored',
    file: 'ledger/write/writer.js',
    sound: 'end(!submission.dryRun)',
    faulty: 'end(true)',
  },
  {
    name: 'An idempotency key is forgotten',
    file: 'ledger/write/execute.js',
    sound: 'keepAnswer(db, { scope, key, requestHash, repeat: false, body });',
    faulty: "if (scope !== 'key') keepAnswer(db, { scope, key, requestHash, repeat: false, body });",
  },
  {
    name: 'A final payment leaves its order line open',
    file: 'posting/purchasing/order-line-rule.js',
    sound: "kind === 'final' || isFinal",
    faulty: 'isFinal',
  },
  {
    name: 'A payment goes to the oldest bill, and not to the earliest due',
    file: 'posting/receivables/bills.js',
    sound: 'compareText(left.dueDate, right.dueDate)',
    faulty: 'compareText(left.date, right.date)',
  },
  {
    name: 'A split gives all that was earned to each share',
    file: 'posting/payroll/runs/distribute.js',
    sound: 'sharesEarned[index]?.[1]',
    faulty: 'earned',
  },
  {
    name: 'A redistribution leaves what was earned behind',
    file: 'posting/payroll/corrections/redistribution-rule.js',
    sound: 'split(cost.earned, weights)',
    faulty: '[0, cost.earned]',
  },
  {
    name: 'The accrued wages report counts later months',
    file: 'posting/payroll/stretch/accrued-wages.js',
    sound: '.where(lte(date, lastDay(period)))',
    faulty: '.where(byEmployee ? undefined : lte(date, lastDay(period)))',
  },
  {
    name: 'Opening wages count as paid already',
    file: 'posting/payroll/stretch/opening-wages.js',
    sound: 'paid: ZERO',
    faulty: 'paid: parseAmount(amount)',
  },
  {
    name: 'An exact accrual keeps only its first line',
    file: 'posting/payroll/accruals/estimate-request.js',
    sound: 'summed(placed.map(',
    faulty: 'summed(placed.slice(0, 1).map(',
  },
  {
    name: 'Insurance stays prepaid for a second month',
    file: 'posting/payroll/accruals/prepaid-rule.js',
    sound: 'periodOf(checkDate), 1)',
    faulty: 'periodOf(checkDate), 2)',
  },
  {
    name: 'A deposit can come back twice',
    file: 'posting/payroll/runs/payments.js',
    sound: 'add(unrepaid, byCheck)',
    faulty: 'byCheck',
  },
  {
    name: 'A repayment may pass what came back',
    file: 'posting/payroll/deposits/deposits.js',
    sound: "repay: 'unrepaid'",
    faulty: "repay: 'deposited'",
  },
  {
    name: 'A void takes a returned deposit from the bank again',
    file: 'posting/payroll/corrections/post-void.js',
    sound: 'depositOf(payment).unrepaid',
    faulty: '0',
  },
  {
    name: 'A replaced run leaves its accrual in the month before',
    file: 'posting/payroll/corrections/replacing.js',
    sound: 'undoAccrual: accrualPeriod !== null',
    faulty: 'undoAccrual: accrualPeriod === null',
  },
  {
    name: 'A replacement asks again for what a fund has moved',
    file: 'posting/payroll/runs/run-views.js',
    sound: 'subtract(toTransfer(share), alreadyMoved)',
    faulty: 'toTransfer(share)',
  },
  {
    name: 'A code takes the last rule that matches',
    file: 'posting/payroll/setup/mapping.js',
    sound: 'rules.findIndex(',
    faulty: 'rules.findLastIndex(',
  },
];

/** The text of a built file with the fault in it. */
export function planted(text, { file, sound, faulty }) {
  if (text.split(sound).length !== 2)
    throw new Error(`${file} no longer has "${sound}" exactly once. Update this fault.`);
  return text.replace(sound, faulty);
}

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
    name: 'A dry run is stored',
    file: 'ledger/write/writer.js',
    sound: 'end(!submission.dryRun)',
    faulty: 'end(true)',
  },
  {
    name: 'An idempotency key is forgotten',
    file: 'ledger/write/execute.js',
    sound: 'keepAnswer(db, { ...claim, repeat: false, body });',
    faulty: "if (claim.scope !== 'key') keepAnswer(db, { ...claim, repeat: false, body });",
  },
  {
    name: 'A final payment leaves its order line open',
    file: 'posting/purchasing/order-line-rule.js',
    sound: "kind === 'final' || isFinal",
    faulty: 'isFinal',
  },
];

/** The text of a built file with the fault in it. */
export function planted(text, { file, sound, faulty }) {
  if (text.split(sound).length !== 2)
    throw new Error(`${file} no longer has "${sound}" exactly once. Update this fault.`);
  return text.replace(sound, faulty);
}

/** Only what was edited is sent, so that a change which someone else has made meanwhile stands. */
export function changesTo<Values extends object>(before: Values, after: Values): Partial<Values> {
  const edited = Object.entries(after).filter(([name, value]) => value !== before[name as keyof Values]);
  return Object.fromEntries(edited) as Partial<Values>;
}

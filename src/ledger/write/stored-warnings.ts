// One payroll can raise thousands of warnings, and what is stored of them stays for ever.
import type { Warning } from '../../core/errors.js';

/** The audit trail is read by people, and a message says it all. */
export const forAudit = ({ code, message }: Warning): object => ({ code, message });

/** A remedy that ends its message is kept as its length. */
export function forRetries(warning: Warning): object {
  return warning.message.endsWith(warning.remedy) ? { ...warning, remedy: warning.remedy.length } : warning;
}

/** A warning that an older release kept has only its code and message, and is given again as it was. */
export function asFirstGiven(kept: Warning): Warning {
  const remedy: unknown = kept.remedy;
  return typeof remedy === 'number' ? { ...kept, remedy: kept.message.slice(kept.message.length - remedy) } : kept;
}

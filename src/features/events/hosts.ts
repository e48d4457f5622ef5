// The receivers that the operator lets the service call.

export const HOSTS_VARIABLE = 'FUNDBOOK_WEBHOOK_HOSTS';

/** As a URL spells it, and always with its port. */
export const hostOf = ({ hostname, port, protocol }: URL): string =>
  `${hostname}:${port || (protocol === 'https:' ? 443 : 80)}`;

const entries = (): string[] => (process.env[HOSTS_VARIABLE] ?? '').split(/[\s,]+/).filter(Boolean);

const isHostAndPort = (entry: string): boolean => /^[^/@?#*\\]+:\d+$/.test(entry) && URL.canParse(`http://${entry}`);

export const allowedHosts = (): string[] =>
  entries()
    .filter(isHostAndPort)
    .map((entry) => hostOf(new URL(`http://${entry}`)));

export const isAllowed = (url: string): boolean => allowedHosts().includes(hostOf(new URL(url)));

export function hostsFault(): string | undefined {
  const wrong = entries().find((entry) => !isHostAndPort(entry));
  return (
    wrong && `${HOSTS_VARIABLE} has "${wrong}", which is not a host and a port. Write each as payroll.example.org:443.`
  );
}

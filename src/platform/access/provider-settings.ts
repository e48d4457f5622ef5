// The identity providers that the operator has named in the environment. There are none by default.

const VARIABLE = /^FUNDBOOK_OIDC_([A-Z0-9_]+?)_(?:ISSUER|CLIENT_ID|CLIENT_SECRET|CLAIM)$/;
const PUBLIC_URL = 'FUNDBOOK_PUBLIC_URL';

/** The console's page to which a provider sends the browser back. */
export const RETURN_PATH = '/signed-on';

export type Environment = Record<string, string | undefined>;

export interface ProviderSettings {
  issuer: URL;
  clientId: string;
  clientSecret: string;
  /** Never taken from a request, whose Host anyone may write. */
  returnUrl: string;
  /** An account is taken only if this claim of its ID token has one of these values. */
  claim?: { name: string; values: string[] };
}

/** Settings that are wrong stop only their own provider. */
export type Configured = ProviderSettings | { fault: string };

const isLoopback = ({ hostname }: URL): boolean => /^(localhost|127(\.\d+){3}|\[::1])$/.test(hostname);

function secureUrl(text: string): URL | undefined {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  return url?.protocol === 'https:' || (url?.protocol === 'http:' && isLoopback(url)) ? url : undefined;
}

function settingsOf(environment: Environment, prefix: string): Configured {
  const given = (name: string): string => environment[name]?.trim() ?? '';
  const needed = [`${prefix}_ISSUER`, `${prefix}_CLIENT_ID`, `${prefix}_CLIENT_SECRET`, PUBLIC_URL];
  const unset = needed.filter((name) => !given(name));
  if (unset.length > 0) return { fault: `Set ${unset.join(' and ')}.` };
  const [issuerText = '', clientId = '', clientSecret = '', ownText = ''] = needed.map(given);
  const [issuer, own] = [secureUrl(issuerText), secureUrl(ownText)];
  if (!issuer || !own)
    return { fault: `Give ${issuer ? PUBLIC_URL : needed[0]} an address that starts with https://.` };
  // Given the whole address, the library would not check that the document is this issuer's.
  if (issuer.pathname.includes('/.well-known/')) return { fault: `End ${needed[0]} before /.well-known.` };
  const settings = { issuer, clientId, clientSecret, returnUrl: new URL(RETURN_PATH, own).href };
  if (!given(`${prefix}_CLAIM`)) return settings;
  const [, name, values] = /^([^=\s]+)=(.+)$/.exec(given(`${prefix}_CLAIM`)) ?? [];
  if (!name || !values)
    return { fault: `Write ${prefix}_CLAIM as a claim and its values, such as hd=a.example,b.example.` };
  return { ...settings, claim: { name, values: values.split(',').map((value) => value.trim()) } };
}

/** By the name that users see: FUNDBOOK_OIDC_GOOGLE_ISSUER is of "Google". */
export function providersIn(environment: Environment): Map<string, Configured> {
  const words = Object.keys(environment).flatMap((name) => (environment[name] && VARIABLE.exec(name)?.[1]) || []);
  const nameOf = (word: string): string =>
    word
      .split('_')
      .map((part) => part.slice(0, 1) + part.slice(1).toLowerCase())
      .join(' ');
  return new Map(words.sort().map((word) => [nameOf(word), settingsOf(environment, `FUNDBOOK_OIDC_${word}`)]));
}

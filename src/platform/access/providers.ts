// OpenID Connect's code flow. A provider is called only when someone signs in with it, so one that is down stops nothing else.

import * as oidc from 'openid-client';
import { getOrAdd } from '../../core/collections.js';
import { refuse } from '../../core/errors.js';
import { LIMITS } from '../../core/limits.js';
import type { Identity } from './links.js';
import type { Configured, ProviderSettings } from './provider-settings.js';

/** What the browser that set out must bring back, and nobody else may see. */
export interface Journey {
  provider: string;
  state: string;
  nonce: string;
  verifier: string;
}

const FAILURES = {
  settings: 'is not set up rightly on this service',
  down: 'could not be reached',
  slow: 'did not answer in time',
  wrong: 'gave an answer that this service cannot accept',
};
export type ProviderFailure = keyof typeof FAILURES;
export const PROVIDER_FAILURES = Object.keys(FAILURES) as ProviderFailure[];

export const refuseJourney = (): never =>
  refuse('FORBIDDEN', '', {
    cause: 'This sign-in was not begun in this browser, has been used already, or took too long.',
    remedy: 'Start again.',
  });

function failureOf(error: unknown): ProviderFailure {
  const { code, cause } = error as { code?: string; cause?: unknown };
  if (code === 'OAUTH_TIMEOUT' || (cause as Error | undefined)?.name === 'TimeoutError') return 'slow';
  const isUnreached = error instanceof TypeError && error.message === 'fetch failed';
  return isUnreached || (cause instanceof Response && cause.status >= 500) ? 'down' : 'wrong';
}

/** For the log. Only messages, since an error's other fields may hold a token. */
function detailOf(error: unknown): string {
  if (!(error instanceof Error)) return '';
  const { error: code, error_description: description } = error as { error?: string; error_description?: string };
  return [error.message, code, description, detailOf(error.cause)].filter(Boolean).join(': ').slice(0, 500);
}

export class Providers {
  private readonly discovering = new Map<string, Promise<oidc.Configuration>>();
  private readonly discovered = new Map<string, oidc.Configuration>();

  constructor(
    private readonly configured: ReadonlyMap<string, Configured>,
    private readonly onFailure: (provider: string, failure: ProviderFailure, detail: string) => void,
    private readonly timeoutSeconds: number = LIMITS.providerSeconds,
  ) {
    for (const [name, settings] of configured) if ('fault' in settings) onFailure(name, 'settings', settings.fault);
  }

  get names(): string[] {
    return [...this.configured.keys()];
  }

  /** The provider is asked each time, so that a user is told that it is down and not sent to a dead page. */
  async start(provider: string): Promise<{ url: string; journey: Journey }> {
    const settings = this.settingsOf(provider);
    const [state, nonce, verifier] = [oidc.randomState(), oidc.randomNonce(), oidc.randomPKCECodeVerifier()];
    try {
      const url = oidc.buildAuthorizationUrl(await this.discover(provider, settings), {
        redirect_uri: settings.returnUrl,
        scope: 'openid email',
        code_challenge: await oidc.calculatePKCECodeChallenge(verifier),
        code_challenge_method: 'S256',
        state,
        nonce,
      });
      return { url: url.href, journey: { provider, state, nonce, verifier } };
    } catch (error) {
      return this.fail(provider, failureOf(error), detailOf(error));
    }
  }

  /** `query` is what the provider added to the address that it sent the browser back to. */
  async finish(journey: Journey, query: string): Promise<Identity> {
    const { provider } = journey;
    const { returnUrl, claim } = this.settingsOf(provider);
    const claims = await this.exchange(journey, Object.assign(new URL(returnUrl), { search: query }));
    if (claim && ![claims[claim.name]].flat().some((value) => value && claim.values.includes(String(value))))
      refuse('FORBIDDEN', '', {
        cause: `That account at ${provider} is not of an organization that this service accepts.`,
        remedy: 'Use the account that your district gave you.',
      });
    const account = String(claims.email ?? claims.preferred_username ?? claims.sub).slice(0, LIMITS.name);
    return { provider, issuer: claims.iss, subject: claims.sub, account };
  }

  private async exchange({ provider, state, nonce, verifier }: Journey, returned: URL): Promise<oidc.IDToken> {
    const configuration = this.discovered.get(provider);
    if (!configuration || returned.searchParams.get('state') !== state) return refuseJourney();
    const checks = { expectedState: state, expectedNonce: nonce, pkceCodeVerifier: verifier, idTokenExpected: true };
    const tokens = await oidc.authorizationCodeGrant(configuration, returned, checks).catch((error: unknown) => {
      const said = (error as { error?: string }).error;
      if (said === 'invalid_grant') refuseJourney();
      if (said === 'access_denied')
        refuse('FORBIDDEN', '', {
          cause: `Signing in was cancelled or refused at ${provider}.`,
          remedy: 'Start again, or sign in with your password.',
        });
      return this.fail(provider, failureOf(error), detailOf(error));
    });
    return tokens.claims() ?? this.fail(provider, 'wrong', 'It gave no ID token.');
  }

  /** Those who ask at once share one request. */
  private discover(
    provider: string,
    { issuer, clientId, clientSecret }: ProviderSettings,
  ): Promise<oidc.Configuration> {
    // The settings allow plain HTTP only on loopback.
    const execute = [
      oidc.enableNonRepudiationChecks,
      ...(issuer.protocol === 'http:' ? [oidc.allowInsecureRequests] : []),
    ];
    return getOrAdd(this.discovering, provider, async () => {
      const configuration = await oidc
        .discovery(issuer, clientId, clientSecret, undefined, { execute, timeout: this.timeoutSeconds })
        .finally(() => this.discovering.delete(provider));
      this.discovered.set(provider, configuration);
      return configuration;
    });
  }

  private settingsOf(provider: string): ProviderSettings {
    const settings =
      this.configured.get(provider) ??
      refuse('NOT_FOUND', 'provider', {
        cause: 'This service has no such identity provider.',
        remedy: 'Sign in another way.',
        api: 'GET /v1/sign-on lists those that it has.',
      });
    return 'fault' in settings ? this.fail(provider, 'settings', settings.fault) : settings;
  }

  private fail(provider: string, failure: ProviderFailure, detail: string): never {
    this.onFailure(provider, failure, detail);
    return refuse('PROVIDER_FAILED', '', `${provider} ${FAILURES[failure]}.`);
  }
}

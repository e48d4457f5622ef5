// Serves every way of signing in.

import type { FastifyInstance } from 'fastify';
import { Counter, type Registry } from 'prom-client';
import { type Environment, providersIn } from '../platform/access/provider-settings.js';
import { PROVIDER_FAILURES, type ProviderFailure, Providers } from '../platform/access/providers.js';
import { CODE_ROUTES } from './code-routes.js';
import { serveSessionRoute } from './session-route.js';
import { SESSION_ROUTES } from './session-routes.js';
import { SIGN_ON_ROUTES } from './sign-on-routes.js';

declare module 'fastify' {
  interface FastifyInstance {
    providers: Providers;
  }
}

export interface SignOnOptions {
  /** Where the identity providers are named. */
  environment: Environment;
  timeoutSeconds?: number;
}

export function serveSigningIn(app: FastifyInstance, metrics: Registry, options?: SignOnOptions): void {
  const configured = providersIn(options?.environment ?? {});
  const failures = new Counter({
    name: 'fundbook_provider_failures_total',
    help: 'Times that an identity provider was down, slow or wrong, or its settings were',
    labelNames: ['provider', 'failure'],
    registers: [metrics],
  });
  // From zero, so that an alert on an increase sees the first.
  for (const provider of configured.keys())
    for (const failure of PROVIDER_FAILURES) failures.inc({ provider, failure }, 0);
  function onFailure(provider: string, failure: ProviderFailure, detail: string): void {
    failures.inc({ provider, failure });
    app.log.error({ provider, failure, detail }, 'an identity provider cannot be used');
  }
  app.decorate('providers', new Providers(configured, onFailure, options?.timeoutSeconds));
  for (const route of [...SESSION_ROUTES, ...CODE_ROUTES, ...SIGN_ON_ROUTES]) serveSessionRoute(app, route);
}

// A real OpenID provider on loopback, whose page takes any name as the account's subject.
import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import Provider from 'oidc-provider';
import { onTestFinished, vi } from 'vitest';

const CLIENT = { client_id: 'fundbook', client_secret: 'the secret of the tests' };
const KEY = generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' });
const PAGE =
  '<!doctype html><title>Provider</title><link rel="icon" href="data:,"><form><label>Account <input name="as"></label><button>Next</button></form>';

async function interact(provider, request, response) {
  const accountId = new URL(request.url, 'http://provider').searchParams.get('as');
  if (accountId === null) return response.setHeader('content-type', 'text/html').end(PAGE);
  if (accountId === '') return provider.interactionFinished(request, response, { error: 'access_denied' });
  const grant = new provider.Grant({ accountId, clientId: CLIENT.client_id });
  grant.addOIDCScope('openid email');
  return provider.interactionFinished(request, response, {
    login: { accountId },
    consent: { grantId: await grant.save() },
  });
}

/** Set `instead` to a handler that gives true, to have it answer in the provider's place. */
export async function startProvider(name, publicUrl, host = '127.0.0.1') {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => {
    server.close().closeAllConnections();
  });
  const issuer = `http://${host}:${server.address().port}`;
  // It warns at every start that it keeps its state in memory.
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const provider = new Provider(issuer, {
    clients: [
      { ...CLIENT, redirect_uris: [`${publicUrl}/signed-on`], token_endpoint_auth_method: 'client_secret_post' },
    ],
    jwks: { keys: [KEY] },
    cookies: { keys: ['for the tests'] },
    pkce: { required: () => true },
    features: { devInteractions: { enabled: false } },
    ttl: Object.fromEntries(['AccessToken', 'Grant', 'IdToken', 'Interaction', 'Session'].map((kind) => [kind, 600])),
    claims: { email: ['email', 'email_verified', 'hd'] },
    conformIdTokenClaims: false,
    // Every account claims the same address, as anyone's might.
    findAccount: (_context, sub) => ({
      accountId: sub,
      claims: () => ({ sub, email: 'pat@district.example', email_verified: true, hd: sub.split('@')[1] }),
    }),
  });
  warn.mockRestore();
  const started = {
    issuer,
    instead: undefined,
    environment: {
      FUNDBOOK_PUBLIC_URL: publicUrl,
      [`FUNDBOOK_OIDC_${name}_ISSUER`]: issuer,
      [`FUNDBOOK_OIDC_${name}_CLIENT_ID`]: CLIENT.client_id,
      [`FUNDBOOK_OIDC_${name}_CLIENT_SECRET`]: CLIENT.client_secret,
    },
  };
  const answer = provider.callback();
  server.on('request', (request, response) => {
    if (started.instead?.(request, response)) return;
    if (request.url.startsWith('/interaction/')) void interact(provider, request, response);
    else void answer(request, response);
  });
  return started;
}

/** Signs in at the provider as a browser would, and gives the query that it sends back. No account cancels. */
export async function visitProvider(url, account) {
  const cookies = new Map();
  let next = new URL(url);
  while (next.origin === new URL(url).origin) {
    if (next.pathname.startsWith('/interaction/')) next.searchParams.set('as', account);
    const reply = await fetch(next, { redirect: 'manual', headers: { cookie: [...cookies.values()].join('; ') } });
    for (const line of reply.headers.getSetCookie()) cookies.set(line.split('=')[0], line.split(';')[0]);
    if (!reply.headers.has('location')) throw new Error(`The provider answered ${reply.status}: ${await reply.text()}`);
    next = new URL(reply.headers.get('location'), next);
  }
  return next.search;
}

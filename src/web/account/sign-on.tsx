// The way to an identity provider, and back.
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect, useState } from 'react';
import { Link, useLocation } from 'wouter';
import { request } from '../api/request.js';
import { adopt, type Session } from '../api/session.js';
import type { Answer, Body } from '../api/types.js';
import { ActionButton } from '../ui/buttons.js';
import { LonePage } from '../ui/lone-page.js';
import { Refused } from '../ui/notices.js';

const LEFT_FROM = 'left from';

/** Only ever one of the console's own pages, and never something that an address could dictate. */
function pageLeft(): string {
  const path = sessionStorage.getItem(LEFT_FROM) ?? '';
  return /^\/(d\/|account$)/.test(path) ? path : '/';
}

type Departure = Answer<'/v1/sign-on/start', 'post'>;

function setOut({ url }: Departure): void {
  sessionStorage.setItem(LEFT_FROM, window.location.pathname + window.location.search);
  window.location.assign(url);
}

const signOn = (provider: string): Promise<void> =>
  request<Departure>('post', '/v1/sign-on/start', { body: { provider } }).then(setOut);

export const startLink = (body: Body<'/v1/session/links'>): Promise<void> =>
  request<Departure>('post', '/v1/session/links', { body }).then(setOut);

/** Passwords work without them, so none is offered until they are known. */
export function useProviders(): string[] {
  const { data } = useQuery({
    queryKey: ['/v1/sign-on'],
    queryFn: () => request<Answer<'/v1/sign-on'>>('get', '/v1/sign-on'),
  });
  return data?.providers ?? [];
}

export function ProviderButtons(): ReactNode {
  const providers = useProviders();
  if (providers.length === 0) return null;
  return (
    <div className="other-ways">
      {providers.map((provider) => (
        <ActionButton key={provider} act={() => signOn(provider)}>
          Sign in with {provider}
        </ActionButton>
      ))}
    </div>
  );
}

/** A provider's answer is good once, and it always comes with a fresh load of the page. */
let finishing: Promise<Session> | undefined;

function finish(): Promise<Session> {
  const query = window.location.search;
  window.history.replaceState(null, '', window.location.pathname);
  return request<Session>('post', '/v1/sign-on/finish', { body: { query } }).then(adopt);
}

export function SignedOn(): ReactNode {
  const [, navigate] = useLocation();
  const [error, setError] = useState<unknown>();
  useEffect(() => {
    finishing ??= finish();
    finishing.then(() => navigate(pageLeft(), { replace: true }), setError);
  }, [navigate]);
  if (!error)
    return (
      <LonePage title="Signing in">
        <p className="muted">One moment.</p>
      </LonePage>
    );
  return (
    <LonePage title="That did not work">
      <Refused error={error} />
      <Link href={pageLeft()} replace>
        Go back
      </Link>
    </LonePage>
  );
}

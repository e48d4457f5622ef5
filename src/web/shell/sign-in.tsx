import { type ReactNode, useEffect, useState } from 'react';
import { useWatch } from 'react-hook-form';
import { Link } from 'wouter';
import { CodeField, NO_PROOF } from '../account/proof-fields.js';
import { ProviderButtons } from '../account/sign-on.js';
import { Failure, session } from '../api/request.js';
import { resumeSession, type Session, signIn } from '../api/session.js';
import { TextField } from '../forms/fields.js';
import { Form } from '../forms/form.js';
import { ActionButton } from '../ui/buttons.js';
import { Dialog } from '../ui/dialog.js';
import { LonePage } from '../ui/lone-page.js';

/** It goes when another name is typed, since that user may have no codes. */
function AskedCode({ of }: { of: string | undefined }): ReactNode {
  const typed: string = useWatch({ name: 'username' });
  return typed.trim() === of && <CodeField autoFocus />;
}

function SignInForm({ username, onDone }: { username?: string; onDone?(): void }): ReactNode {
  /** The user of whom a code has been asked. */
  const [asked, setAsked] = useState<string>();
  const send = ({ code, ...given }: { username: string; password: string; code: string }): Promise<unknown> =>
    signIn({ ...given, code: given.username === asked ? code : undefined }).then(onDone, (error: unknown) => {
      if (!(error instanceof Failure && error.code === 'CODE_NEEDED')) throw error;
      setAsked(given.username);
    });
  return (
    <Form defaults={{ username: username ?? '', ...NO_PROOF }} send={send} submitLabel="Sign in">
      <TextField name="username" label="Username" width="grow" autoComplete="username" autoFocus={!username} />
      <TextField name="password" label="Password" width="grow" type="password" autoComplete="current-password" />
      <AskedCode of={asked} />
    </Form>
  );
}

export function SignIn(): ReactNode {
  return (
    <LonePage title="Sign in" footer={<Link href="/operator">For the operator: set up a district</Link>}>
      <SignInForm />
      <ProviderButtons />
    </LonePage>
  );
}

/** Stands over the page when the session ends, so that nothing typed there is lost. */
export function SignInAgain({ user: { username, provider } }: { user: Session }): ReactNode {
  const [ended, setEnded] = useState(false);
  useEffect(() => {
    session.onEnded = () => setEnded(true);
    return () => {
      session.onEnded = undefined;
    };
  }, []);
  if (!ended) return null;
  return (
    <Dialog title="Your session has ended">
      <p className="muted">Sign in again to go on. What you have typed is still there.</p>
      <SignInForm username={username} onDone={() => setEnded(false)} />
      {provider && (
        <div className="other-ways">
          <a href="/" target="_blank" rel="noopener">
            Or sign in with {provider} in another tab, which leaves this page as it is
          </a>
          <ActionButton act={() => resumeSession().then(() => setEnded(false))}>I have done that</ActionButton>
        </div>
      )}
    </Dialog>
  );
}

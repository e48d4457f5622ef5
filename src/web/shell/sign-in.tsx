import { type ReactNode, useEffect, useState } from 'react';
import { Link } from 'wouter';
import { session } from '../api/request.js';
import { signIn } from '../api/session.js';
import { TextField } from '../forms/fields.js';
import { Form } from '../forms/form.js';
import { Dialog } from '../ui/dialog.js';
import { LonePage } from '../ui/lone-page.js';

function SignInForm({ username, onDone }: { username?: string; onDone?(): void }): ReactNode {
  return (
    <Form defaults={{ username: username ?? '', password: '' }} send={signIn} submitLabel="Sign in" onDone={onDone}>
      <TextField name="username" label="Username" width="grow" autoComplete="username" autoFocus={!username} />
      <TextField name="password" label="Password" width="grow" type="password" autoComplete="current-password" />
    </Form>
  );
}

export function SignIn(): ReactNode {
  return (
    <LonePage title="Sign in" footer={<Link href="/operator">For the operator: set up a district</Link>}>
      <SignInForm />
    </LonePage>
  );
}

/** Stands over the page when the session ends, so that nothing typed there is lost. */
export function SignInAgain({ username }: { username: string }): ReactNode {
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
    </Dialog>
  );
}

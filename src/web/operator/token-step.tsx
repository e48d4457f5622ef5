import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { Failure, request } from '../api/request.js';
import { TextField } from '../forms/fields.js';
import { Form } from '../forms/form.js';
import { useInstallation } from './installation.js';
import { Step } from './step.js';

const WRONG_TOKEN = 'That is not the operator’s token. Check that all of it was copied.';

async function tryToken({ token: typed }: { token: string }): Promise<{ token: string }> {
  const token = typed.trim();
  await request('get', '/v1/districts', { token, params: { limit: 1 } }).catch((error: unknown) => {
    const isWrong = error instanceof Failure && (error.status === 401 || error.status === 403);
    throw isWrong ? new Failure([{ code: 'UNAUTHENTICATED', path: 'token', message: WRONG_TOKEN }]) : error;
  });
  return { token };
}

export function TokenStep({ onDone }: { onDone(token: string): void }): ReactNode {
  const isNew = useInstallation().data?.isNew;
  return (
    <Step
      at="Token"
      title={isNew ? 'Welcome to Fundbook' : 'Set up a district'}
      footer={isNew === false && <Link href="/">Back to sign-in</Link>}
    >
      <p>
        {isNew
          ? 'There is no district here yet. Setting one up'
          : 'Setting up a district, or seeing how they all stand,'}{' '}
        takes the operator’s token, which Fundbook printed when it first started, unless it was given one.
      </p>
      <Form defaults={{ token: '' }} send={tryToken} submitLabel="Continue" onDone={({ token }) => onDone(token)}>
        <TextField
          name="token"
          label="Operator’s token"
          type="password"
          width="grow"
          autoFocus
          // A header cannot carry other characters.
          validate={(text) => (/^[ -~]+$/.test(text.trim()) ? undefined : WRONG_TOKEN)}
          hint="It is forgotten when you leave or reload this page."
        />
      </Form>
    </Step>
  );
}

import type { ReactNode } from 'react';
import { TextField } from '../forms/fields.js';

export const NO_PROOF = { password: '', code: '' };

export const CodeField = ({ autoFocus }: { autoFocus?: boolean }): ReactNode => (
  <TextField
    name="code"
    label="One-time code"
    width="grow"
    autoComplete="one-time-code"
    autoFocus={autoFocus}
    hint="From your authenticator app. Without your phone, enter a recovery code."
  />
);

/** What a user shows again before they change how they sign in. */
export const ProofFields = ({ withCode }: { withCode?: boolean }): ReactNode => (
  <>
    <TextField type="password" width="grow" name="password" label="Present password" autoComplete="current-password" />
    {withCode && <CodeField />}
  </>
);

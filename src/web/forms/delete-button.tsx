import type { ReactNode } from 'react';
import { DialogButton } from '../ui/buttons.js';
import { Form } from './form.js';

interface Props {
  /** As it would stand after "Delete". */
  what: string;
  send(): Promise<unknown>;
  /** What to know before deleting it. */
  children: ReactNode;
}

export function DeleteButton({ what, send, children }: Props): ReactNode {
  return (
    <DialogButton look="quiet" label="Delete" aria-label={`Delete ${what}`} title={`Delete ${what}?`}>
      <Form defaults={{}} look="danger" submitLabel="Delete" send={send} said={() => `Deleted ${what}.`}>
        {children}
      </Form>
    </DialogButton>
  );
}

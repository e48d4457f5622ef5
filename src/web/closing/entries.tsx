// What the year's profiles and cases share.
import type { ReactNode } from 'react';
import type { Report } from '../bank/outcome.js';
import { Form } from '../forms/form.js';
import { DialogButton } from '../ui/buttons.js';

export interface OfYear {
  fiscalYear: number;
}

export interface Editing extends OfYear {
  report: Report;
  close(): void;
}

export type Written = Parameters<Report>[1];

/** For a form's `onDone`. */
export const saying =
  ({ report, close }: Editing, said: string) =>
  (answer: Written): void => {
    close();
    report(said, answer);
  };

export function Remove({ what, send, report }: { what: string; send(): Promise<Written>; report: Report }): ReactNode {
  return (
    <DialogButton look="quiet" label="Delete" aria-label={`Delete ${what}`} title={`Delete ${what}?`}>
      {(close) => (
        <Form
          defaults={{}}
          look="danger"
          submitLabel="Delete"
          send={send}
          onCancel={close}
          onDone={(answer) => report(`Deleted ${what}.`, answer)}
        >
          <p>It goes from this fiscal year alone.</p>
        </Form>
      )}
    </DialogButton>
  );
}

import type { Entry } from 'fundbook/paths';
import { type ReactNode, useRef } from 'react';
import type { FieldValues } from 'react-hook-form';
import { Failure } from '../api/request.js';
import { Form, type FormProps } from '../forms/form.js';
import { Entries } from '../ui/entries.js';
import { useConfirm } from './confirming.js';
import { DocumentLink } from './parts.js';

interface Posted {
  id: string;
  entries: Entry[];
  warnings?: { code: string; message: string }[];
}

interface PostingFormProps<Values extends FieldValues, Result>
  extends Omit<FormProps<Values, Result>, 'onDone' | 'onCancel'> {
  close(): void;
  /** A sentence that confirms it. */
  said(result: Result, values: Values): string;
}

export const refusal = (message: string, path = ''): Failure => new Failure([{ code: 'REFUSED', path, message }]);

/** Ids are left out, since any other posting moves them on. */
const effectOf = ({ entries, warnings = [] }: Posted): string =>
  JSON.stringify([entries.map(({ date, book, lines }) => [date, book, lines]), warnings.map(({ code }) => code)]);

/** A dialog's form that shows its dry run, with `review` above the entries, and then posts what it showed. */
export function PostingForm<Values extends FieldValues, Result extends Posted>({
  close,
  said,
  send,
  review,
  ...form
}: PostingFormProps<Values, Result>): ReactNode {
  const confirm = useConfirm();
  const shown = useRef<string>(undefined);

  async function sendAsShown(values: Values, { dryRun }: { dryRun: boolean }): Promise<Result> {
    if (dryRun) {
      const result = await send(values, { dryRun });
      shown.current = effectOf(result);
      return result;
    }
    // A payroll service may post while the dry run is being read, and a settlement would then take that run too.
    if (shown.current && shown.current !== effectOf(await send(values, { dryRun: true })))
      throw refusal('The books have changed since this dry run, so nothing was stored. Close this and start again.');
    // If the answer is lost, the next try must reach the server as it is, to be told that it was stored.
    shown.current = undefined;
    return send(values, { dryRun });
  }

  return (
    <Form
      {...form}
      send={sendAsShown}
      review={(result) => (
        <>
          {review?.(result)}
          <Entries of={result.entries} />
        </>
      )}
      onCancel={close}
      onDone={(result, { getValues }) => {
        const words = (
          <>
            {said(result, getValues())} Stored as <DocumentLink id={result.id} />.
          </>
        );
        confirm({ words, warnings: result.warnings });
        close();
      }}
    />
  );
}

import type { ReactNode } from 'react';
import type { FieldValues } from 'react-hook-form';
import { DocumentLink } from '../ui/document-links.js';
import { Entries } from '../ui/entries.js';
import { Form, type FormProps } from './form.js';
import { type Posted, PostedWords } from './posted.js';

/**
 * A dialog's form for a document. Its dry run shows `review` above the entries.
 * Without `said`, it tells what was posted by reading it back, which the payroll role may not do.
 */
export function PostingForm<Values extends FieldValues, Result extends Posted>({
  said,
  review,
  ...form
}: FormProps<Values, Result>): ReactNode {
  return (
    <Form
      {...form}
      review={(result) => (
        <>
          {review?.(result)}
          <Entries of={result.entries} />
        </>
      )}
      said={(result, values) =>
        said ? (
          <>
            {said(result, values)} Stored as <DocumentLink id={result.id} />.
          </>
        ) : (
          <PostedWords of={result} />
        )
      }
    />
  );
}

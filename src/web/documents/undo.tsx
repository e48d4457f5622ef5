import type { ReactNode } from 'react';
import { useWrite } from '../api/writing.js';
import { usePostingDate } from '../district.js';
import { Fields } from '../forms/field.js';
import { DateField, TextField } from '../forms/fields.js';
import { filled } from '../forms/form.js';
import type { Posted } from '../forms/posted.js';
import { PostingForm } from '../forms/posting-form.js';
import { DialogButton } from '../ui/buttons.js';
import { showType } from '../words.js';
import { UNDOING, UNDONE_ON_OWN_DATE, type Undoable } from './undoing.js';

interface UndoProps {
  label: string;
  title: string;
  /** The date of what is undone. Without it, the undoing takes no date of its own. */
  since?: string;
  /** It offers that same date, and not today's. */
  onOwnDate?: boolean;
  send(body: { date: string; memo?: string }, options: { dryRun: boolean }): Promise<Posted>;
}

export function UndoButton({ label, title, since, onOwnDate, send }: UndoProps): ReactNode {
  const usual = usePostingDate(since);
  const date = onOwnDate && since ? since : usual;
  return (
    <DialogButton label={label} title={title} wide>
      <PostingForm
        defaults={{ date: since ? date : '', memo: '' }}
        send={(values, options) => send(filled(values), options)}
        submitLabel={title}
        // "Cancel" is also what is done to an order or an invoice.
        cancelLabel="Keep it"
        look="danger"
        reviewAtOnce
      >
        <Fields>
          {since && <DateField name="date" label="Date" />}
          <TextField name="memo" label="Reason" optional width="grow" />
        </Fields>
      </PostingForm>
    </DialogButton>
  );
}

export function UndoDocument({ id, type, date }: { id: string; type: Undoable; date: string }): ReactNode {
  const [verb, path] = UNDOING[type];
  const undo = useWrite('post', path);
  const label = `${verb} ${showType(type).toLowerCase()}`;
  return (
    <UndoButton
      label={label}
      title={`${label} ${id}`}
      // An estimate is withdrawn on its own dates.
      since={type === 'payroll-estimate' ? undefined : date}
      onOwnDate={UNDONE_ON_OWN_DATE.includes(type)}
      send={(body, options) => undo(body, { ...options, params: { id } })}
    />
  );
}

import { createContext, type ReactNode, useContext } from 'react';
import type { FieldValues } from 'react-hook-form';
import { Form, type FormProps } from '../forms/form.js';
import { DialogButton, type Look } from '../ui/buttons.js';

export interface Outcome {
  message: ReactNode;
  warnings?: readonly { message: string }[];
}

/** The page confirms a change, as the row that it was made from may be gone. */
export const OutcomeContext = createContext<(outcome?: Outcome) => void>(() => undefined);

export interface ChangeButtonProps<Values extends FieldValues, Result> extends FormProps<Values, Result> {
  label: string;
  title: string;
  /** The opening button's. A row's is quiet. */
  opener?: Look;
  confirm(result: Result): ReactNode;
}

/** A button that opens a form, which closes once its change is stored. */
export function ChangeButton<Values extends FieldValues, Result extends Pick<Outcome, 'warnings'>>({
  label,
  title,
  opener = 'quiet',
  confirm,
  onDone,
  ...form
}: ChangeButtonProps<Values, Result>): ReactNode {
  const tell = useContext(OutcomeContext);
  return (
    <DialogButton label={label} title={title} look={opener}>
      {(close) => (
        <Form
          {...form}
          onCancel={close}
          onDone={(result, sent) => {
            close();
            tell({ message: confirm(result), warnings: result.warnings });
            onDone?.(result, sent);
          }}
        />
      )}
    </DialogButton>
  );
}

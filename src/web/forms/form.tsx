// The one form. It sends once at a time, shows each fault beside its field, and keeps whatever was typed.
import { type FormEvent, type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { type DefaultValues, type FieldValues, FormProvider, type UseFormReturn, useForm } from 'react-hook-form';
import { type Fault, faultsOf } from '../api/request.js';
import { Button, type Look } from '../ui/buttons.js';
import { Messages } from '../ui/notices.js';
import { FaultsContext, fieldNameOf } from './faults.js';

export interface FormProps<Values extends FieldValues, Result> {
  defaults: Values;
  send(values: Values, options: { dryRun: boolean }): Promise<Result>;
  submitLabel: string;
  look?: Look;
  /** Shows a dry run. With it, nothing is stored until the dry run of those very values has been shown. */
  review?(result: Result): ReactNode;
  /** Asks for the dry run as soon as the form opens, where its defaults are enough. */
  reviewAtOnce?: boolean;
  /** Runs before the fields are checked, as to drop blank lines. */
  prepare?(form: UseFormReturn<Values>): void;
  onDone?(result: Result, form: UseFormReturn<Values>): void;
  onCancel?(): void;
  /** Stands beside the buttons. */
  hint?: ReactNode;
  children?: ReactNode;
}

/** A request from a form's values: what was left empty is left out. */
export function filled<Body>(values: unknown): Body {
  return JSON.parse(JSON.stringify(values, (_name, value) => (value === '' ? undefined : value)));
}

const warningsOf = (result: unknown): { message: string }[] | undefined =>
  (result as { warnings?: { message: string }[] }).warnings;

export function Form<Values extends FieldValues, Result>(props: FormProps<Values, Result>): ReactNode {
  const { defaults, send, submitLabel, look = 'primary', review, reviewAtOnce, onDone, onCancel, hint } = props;
  const form = useForm<Values>({ defaultValues: defaults as DefaultValues<Values> });
  const element = useRef<HTMLFormElement>(null);
  const sending = useRef(false);
  const [claimed] = useState(() => new Map<string, string>());
  const [busy, setBusy] = useState(false);
  const [refusal, setRefusal] = useState<{ all: readonly Fault[]; general: readonly Fault[] }>();
  const [reviewed, setReviewed] = useState<{ values: string; result: Result }>();
  const [refusals, setRefusals] = useState(0);

  // An edit outdates the dry run, and the faults of its own field. One to a list moves its rows, and so outdates theirs.
  useEffect(
    () =>
      form.watch((values, { name }) => {
        setReviewed((shown) => (shown?.values === JSON.stringify(values) ? shown : undefined));
        const stands = (fault: Fault): boolean => !`${claimed.get(fieldNameOf(fault))}.`.startsWith(`${name}.`);
        setRefusal((shown) => shown && { ...shown, all: shown.all.filter(stands) });
      }).unsubscribe,
    [form, claimed],
  );
  useEffect(() => {
    if (refusals > 0) element.current?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
  }, [refusals]);
  useEffect(() => {
    if (reviewAtOnce) element.current?.requestSubmit();
  }, [reviewAtOnce]);

  async function sendChecked(values: Values): Promise<void> {
    const asked = JSON.stringify(form.getValues());
    const dryRun = review !== undefined && reviewed?.values !== asked;
    setRefusal(undefined);
    try {
      const result = await send(values, { dryRun });
      setReviewed(dryRun && asked === JSON.stringify(form.getValues()) ? { values: asked, result } : undefined);
      if (!dryRun) onDone?.(result, form);
    } catch (error) {
      const all = faultsOf(error);
      setRefusal({ all, general: all.filter((fault) => !claimed.has(fieldNameOf(fault))) });
      setRefusals((count) => count + 1);
    }
  }

  async function submit(event: FormEvent): Promise<void> {
    event.preventDefault();
    // React would pass the event from a dialog's form on to a form around its button.
    event.stopPropagation();
    if (sending.current) return;
    sending.current = true;
    setBusy(true);
    props.prepare?.(form);
    // Lets the fields of any rows that were dropped go first.
    await new Promise((resolve) => setTimeout(resolve));
    // Drawing the rows afresh would leave the keyboard outside the form.
    if (document.activeElement === document.body)
      element.current?.querySelector<HTMLElement>('[type="submit"]')?.focus();
    await form.handleSubmit(sendChecked)();
    sending.current = false;
    setBusy(false);
  }

  /** Enter moves on, as in a spreadsheet, so that a slip posts nothing. It sends from the last field, or with Ctrl. */
  function onKeyDown(event: KeyboardEvent<HTMLFormElement>): void {
    const { currentTarget: own, target } = event;
    if (event.key !== 'Enter' || !own.contains(target as Node)) return;
    if (event.repeat) event.preventDefault();
    if (event.defaultPrevented) return;
    const fields = [...own.querySelectorAll<HTMLElement>('input:enabled, select:enabled, textarea:enabled')];
    const next = fields[fields.indexOf(target as HTMLElement) + 1];
    if (event.ctrlKey || event.metaKey) own.requestSubmit();
    else if (next && (target instanceof HTMLInputElement || target instanceof HTMLSelectElement)) next.focus();
    else return;
    event.preventDefault();
  }

  return (
    <FormProvider {...form}>
      <FaultsContext value={{ faults: refusal?.all ?? [], claimed }}>
        <form ref={element} className="form" noValidate onSubmit={submit} onKeyDown={onKeyDown}>
          {props.children}
          {reviewed && (
            <section className="review" aria-label="Dry run">
              <p className="review-head" role="status">
                Dry run. Nothing is stored until you choose “{submitLabel}”.
              </p>
              <Messages tone="warn" of={warningsOf(reviewed.result)} />
              {review?.(reviewed.result)}
            </section>
          )}
          <Messages tone="bad" of={refusal?.general} />
          <div className="row form-foot no-print">
            <Button type="submit" look={look} busy={busy}>
              {review && !reviewed ? 'Preview' : submitLabel}
            </Button>
            {onCancel && <Button onClick={onCancel}>Cancel</Button>}
            {hint && <span className="muted small">{hint}</span>}
          </div>
        </form>
      </FaultsContext>
    </FormProvider>
  );
}

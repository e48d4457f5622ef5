// The one form. It sends once at a time, shows each fault beside its field, and keeps whatever was typed.
import { type FormEvent, type KeyboardEvent, type ReactNode, useContext, useEffect, useRef, useState } from 'react';
import { type DefaultValues, type FieldValues, FormProvider, type UseFormReturn, useForm } from 'react-hook-form';
import { type Fault, faultsOf, isRefusal, refusal } from '../api/request.js';
import { announce, dismissAnnouncement, type Warned } from '../ui/announcement.js';
import { Button, type Look } from '../ui/buttons.js';
import { CloseContext } from '../ui/dialog.js';
import { Messages } from '../ui/notices.js';
import { DryRun, dryRunFingerprint } from './dry-run.js';
import { FaultsContext, fieldNameOf } from './faults.js';
import { FillContext, useLookups } from './lookups.js';

export interface FormProps<Values extends FieldValues, Result> {
  defaults: Values;
  send(values: Values, options: { dryRun: boolean }): Promise<Result>;
  submitLabel: string;
  look?: Look;
  /** Shows a dry run. Nothing is then stored unless the dry run of those very values was shown, and still holds. */
  review?(result: Result): ReactNode;
  /** Asks for the dry run as soon as the form opens, where its defaults are enough. */
  reviewAtOnce?: boolean;
  /** Runs before the fields are checked, as to drop blank lines. */
  prepare?(form: UseFormReturn<Values>): void;
  /** The sentence that announces what was stored. */
  said?(result: Result, values: Values): ReactNode;
  onDone?(result: Result, values: Values): void;
  /** In a dialog, a form closes it when it is done or cancelled. This keeps it open, to show the answer. */
  staysOpen?: boolean;
  onCancel?(): void;
  cancelLabel?: string;
  /** Stands beside the buttons. */
  hint?: ReactNode;
  children?: ReactNode;
}

/** A request from a form's values: what was left empty is left out. */
export function filled<Body>(values: unknown): Body {
  return JSON.parse(JSON.stringify(values, (_name, value) => (value === '' ? undefined : value)));
}

const CHANGED = 'The books have changed since the dry run, so nothing was stored. Check the new one, above.';
const EDITED = 'The form changed while an account was being found, so nothing was sent. Check it, and send it again.';

export function Form<Values extends FieldValues, Result>(props: FormProps<Values, Result>): ReactNode {
  const { defaults, send, submitLabel, look = 'primary', review, reviewAtOnce, said, onDone, hint } = props;
  const close = useContext(CloseContext);
  const onCancel = props.onCancel ?? close;
  const form = useForm<Values>({ defaultValues: defaults as DefaultValues<Values> });
  const lookups = useLookups(form);
  const element = useRef<HTMLFormElement>(null);
  const sending = useRef(false);
  const opening = useRef(Boolean(reviewAtOnce));
  const mayBeStored = useRef(false);
  const [claimed] = useState(() => new Map<string, string>());
  const [busy, setBusy] = useState(false);
  const [refused, setRefused] = useState<{ all: readonly Fault[]; general: readonly Fault[] }>();
  const [reviewed, setReviewed] = useState<{ values: string; result: Result; wasAsked: boolean }>();
  const [refusals, setRefusals] = useState(0);

  // An edit outdates the dry run, and the faults of its own field. One to a list moves its rows, and so outdates theirs.
  useEffect(
    () =>
      form.watch((values, { name }) => {
        setReviewed((shown) => (shown?.values === JSON.stringify(values) ? shown : undefined));
        const stands = (fault: Fault): boolean => !`${claimed.get(fieldNameOf(fault))}.`.startsWith(`${name}.`);
        setRefused((shown) => shown && { ...shown, all: shown.all.filter(stands) });
      }).unsubscribe,
    [form, claimed],
  );
  useEffect(() => {
    if (refusals > 0) element.current?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
  }, [refusals]);
  useEffect(() => {
    if (reviewAtOnce) element.current?.requestSubmit();
  }, [reviewAtOnce]);

  function refuse(error: unknown): void {
    const all = faultsOf(error);
    setRefused({ all, general: all.filter((fault) => !claimed.has(fieldNameOf(fault))) });
    setRefusals((count) => count + 1);
  }

  async function store(values: Values): Promise<void> {
    const result = await send(values, { dryRun: false }).catch((error: unknown) => {
      mayBeStored.current = !isRefusal(error);
      throw error;
    });
    mayBeStored.current = false;
    setReviewed(undefined);
    // What is stored is no longer typing that could be lost.
    form.reset(values, { keepValues: true });
    if (!props.staysOpen) close?.();
    if (said) announce(said(result, values), result as Warned);
    onDone?.(result, values);
  }

  async function sendValid(values: Values): Promise<void> {
    const asked = JSON.stringify(form.getValues());
    const shown = reviewed?.values === asked ? reviewed : undefined;
    const promised = shown && dryRunFingerprint(shown.result);
    setRefused(undefined);
    // The last write's announcement must not pass for this one's.
    dismissAnnouncement();
    try {
      // After a lost answer, the request must reach the server as it is, to be told that it was stored.
      if (!review || (shown && (!promised || mayBeStored.current))) return await store(values);
      // Others post while a dry run is being read, so it is asked for again before anything is stored.
      const result = await send(values, { dryRun: true });
      if (asked !== JSON.stringify(form.getValues())) return;
      if (shown && dryRunFingerprint(result) === promised) return await store(values);
      mayBeStored.current = false;
      setReviewed({ values: asked, result, wasAsked: !opening.current });
      if (shown) refuse(refusal(CHANGED));
    } catch (error) {
      if (isRefusal(error)) setReviewed(undefined);
      refuse(error);
    }
  }

  async function validateAndSend(): Promise<void> {
    const isAsSent = await lookups.finish();
    // It may have been closed or left meanwhile.
    if (!element.current) return;
    if (!isAsSent) return refuse(refusal(EDITED));
    props.prepare?.(form);
    // Lets the fields of any rows that were dropped go first.
    await new Promise((resolve) => setTimeout(resolve));
    // Drawing the rows afresh would leave the keyboard outside the form.
    if (document.activeElement === document.body)
      element.current?.querySelector<HTMLElement>('[type="submit"]')?.focus();
    await form.handleSubmit(sendValid)();
  }

  async function submit(event: FormEvent): Promise<void> {
    event.preventDefault();
    // React would pass the event from a dialog's form on to a form around its button.
    event.stopPropagation();
    if (sending.current) return;
    sending.current = true;
    setBusy(true);
    await validateAndSend();
    opening.current = false;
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
    else if (!(target instanceof HTMLInputElement || target instanceof HTMLSelectElement)) return;
    else if (next) next.focus();
    // While a part is loading, the last field so far may not be the last.
    else if (!own.querySelector('.loading')) return;
    event.preventDefault();
  }

  return (
    <FormProvider {...form}>
      <FaultsContext value={{ faults: refused?.all ?? [], claimed }}>
        <form ref={element} className="form" noValidate onSubmit={submit} onKeyDown={onKeyDown}>
          <FillContext value={lookups.fill}>{props.children}</FillContext>
          {reviewed && (
            <DryRun
              wasAsked={reviewed.wasAsked}
              submitLabel={submitLabel}
              warnings={(reviewed.result as Warned).warnings}
            >
              {review?.(reviewed.result)}
            </DryRun>
          )}
          <div className="form-foot no-print">
            <Messages tone="bad" of={refused?.general} />
            <div className="row">
              <Button type="submit" look={look} busy={busy}>
                {review && !reviewed ? 'Preview' : submitLabel}
              </Button>
              {onCancel && <Button onClick={onCancel}>{props.cancelLabel ?? 'Cancel'}</Button>}
              {hint && <span className="muted small">{hint}</span>}
            </div>
          </div>
        </form>
      </FaultsContext>
    </FormProvider>
  );
}

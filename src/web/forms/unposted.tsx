// Asks before typing that is not stored is left behind: by a link, a picker, the Back button, or closing the tab.
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { useFormContext, useFormState } from 'react-hook-form';
import type { AroundNavHandler } from 'wouter';
import { Button } from '../ui/buttons.js';
import { Dialog } from '../ui/dialog.js';

/** The form that is on the page, if any. */
let guard: { loses(from: string, to: string): boolean; ask(leave: () => void): void } | undefined;
/** The address that the page is showing. */
let here = window.location.href;
let isLeaving = false;

/** For the router. */
export const guardNavigation: AroundNavHandler = (navigate, to, options) => {
  function go(): void {
    navigate(to, options);
    here = window.location.href;
  }
  if (guard?.loses(here, to)) guard.ask(go);
  else go();
};

// Back cannot be stopped. It is hidden from the router, which listens only later, and the address is put right again.
window.addEventListener('popstate', (event) => {
  if (!isLeaving && guard?.loses(here, window.location.href)) {
    event.stopImmediatePropagation();
    window.history.pushState(null, '', here);
    guard.ask(() => {
      isLeaving = true;
      window.history.back();
    });
  }
  isLeaving = false;
  here = window.location.href;
});

/** The values that are not empty, with their paths. A blank line adds none. */
function leaves(value: unknown, ignored: readonly string[], path = ''): string[] {
  if (typeof value !== 'object' || value === null) return value ? [`${path}=${value}`] : [];
  return Object.entries(value).flatMap(([key, each]) =>
    ignored.includes(key) ? [] : leaves(each, ignored, `${path}.${key}`),
  );
}

function placeOf(address: string, survived: readonly string[]): string {
  const { pathname, searchParams } = new URL(address, window.location.href);
  for (const name of survived) searchParams.delete(name);
  return `${pathname}?${searchParams}`;
}

interface Props {
  /** Fields that are no loss. */
  ignores?: readonly string[];
  /** Parts of the address's query that can change while the form stays. */
  survives?: readonly string[];
}

/** Stands in a form, and draws nothing until it is left. */
export function Unposted({ ignores = [], survives = [] }: Props): ReactNode {
  const { getValues } = useFormContext();
  const { defaultValues } = useFormState({ name: [] });
  const [leave, setLeave] = useState<() => void>();
  const textOf = (values: unknown): string => leaves(values, ignores).sort().join('\n');
  const isTyped = useEffectEvent(() => textOf(getValues()) !== textOf(defaultValues));
  const loses = useEffectEvent(
    (from: string, to: string) => placeOf(from, survives) !== placeOf(to, survives) && isTyped(),
  );

  useEffect(() => {
    guard = { loses, ask: (go) => setLeave(() => go) };
    const listening = new AbortController();
    window.addEventListener('beforeunload', (event) => isTyped() && event.preventDefault(), listening);
    return () => {
      guard = undefined;
      listening.abort();
    };
  }, []);

  // A save that was on its way may be answered while the question is open, and there is then nothing to lose.
  useEffect(() => {
    if (!leave || !defaultValues || isTyped()) return;
    setLeave(undefined);
    leave();
  }, [leave, defaultValues]);

  if (!leave) return null;
  const stay = (): void => setLeave(undefined);
  return (
    <Dialog title="Leave this page?" onClose={stay}>
      <p>What you have typed here is not stored, and will be lost.</p>
      <div className="row">
        <Button look="primary" onClick={stay}>
          Stay
        </Button>
        <Button
          onClick={() => {
            stay();
            leave();
          }}
        >
          Leave
        </Button>
      </div>
    </Dialog>
  );
}

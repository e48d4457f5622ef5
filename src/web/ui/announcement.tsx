// What the last write did. It stands at the foot of the window, since the row or dialog that made it may be gone.
import { type ReactNode, useEffect, useSyncExternalStore } from 'react';
import { Button } from './buttons.js';
import { Messages, Notice, type Tone } from './notices.js';

export interface Warned {
  warnings?: readonly { message: string }[];
}

let last: (Warned & { words: ReactNode; tone: Tone }) | undefined;
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function show(next: typeof last): void {
  last = next;
  for (const listener of listeners) listener();
}

/** The second argument is the API's answer, whose warnings are shown too. */
export const announce = (words: ReactNode, { warnings }: Warned, tone: Tone = 'good'): void =>
  show({ words, warnings, tone });

export const dismissAnnouncement = (): void => show(undefined);

export function Announcement(): ReactNode {
  const shown = useSyncExternalStore(subscribe, () => last);
  useEffect(() => dismissAnnouncement, []);
  return (
    <div className="announcement no-print" aria-live="polite">
      {shown && (
        <>
          <Notice tone={shown.tone}>{shown.words}</Notice>
          <Messages tone="warn" of={shown.warnings} />
          <Button look="quiet" aria-label="Dismiss" onClick={dismissAnnouncement}>
            ✕
          </Button>
        </>
      )}
    </div>
  );
}

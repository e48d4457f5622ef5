import type { ReactNode } from 'react';
import { type Said, wordsOf } from '../api/messages.js';
import { faultsOf } from '../api/request.js';

export type Tone = 'good' | 'warn' | 'bad' | 'plain';

/** One that is too long for its room takes the focus, so that a keyboard can scroll it. */
function reachIfLong(notice: HTMLDivElement): () => void {
  const sizes = new ResizeObserver(() => {
    if (notice.scrollHeight > notice.clientHeight) notice.tabIndex = 0;
    else notice.removeAttribute('tabindex');
  });
  sizes.observe(notice);
  return () => sizes.disconnect();
}

export function Notice({ tone = 'plain', children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return (
    <div ref={reachIfLong} className={`notice ${tone}`} role={tone === 'bad' ? 'alert' : 'status'}>
      {children}
    </div>
  );
}

export const Badge = ({ tone = 'plain', children }: { tone?: Tone; children: ReactNode }): ReactNode => (
  <span className={`badge ${tone}`}>{children}</span>
);

export function Messages({ tone, of = [] }: { tone: Tone; of?: readonly Said[] }): ReactNode {
  const messages = [...new Set(of.map((each) => wordsOf(each)))];
  if (messages.length === 0) return null;
  return (
    <Notice tone={tone}>
      {messages.map((message) => (
        <p key={message}>{message}</p>
      ))}
    </Notice>
  );
}

export const Refused = ({ error }: { error: unknown }): ReactNode =>
  error ? <Messages tone="bad" of={faultsOf(error)} /> : null;

import { type ReactNode, useSyncExternalStore } from 'react';
import { firstQuestion, watchQuestions } from '../api/asking.js';
import { Button } from './buttons.js';
import { Dialog } from './dialog.js';
import { Messages } from './notices.js';

const WORDS = {
  warnings: { title: 'Check this first', goOn: 'Go ahead anyway', look: 'plain' },
  conflict: { title: 'Someone else has changed this', goOn: 'Discard their change', look: 'danger' },
} as const;

/** It opens with the focus on closing it, so that a stray Enter stores nothing. */
export function Asking(): ReactNode {
  const asked = useSyncExternalStore(watchQuestions, firstQuestion);
  if (!asked) return null;
  const { title, goOn, look } = WORDS[asked.about];
  const goBack = (): void => asked.answer(false);
  return (
    <Dialog key={asked.id} title={title} onClose={goBack}>
      <div className="form">
        <Messages tone="warn" of={asked.messages} />
        <p>Nothing is stored yet, and whatever you typed is kept.</p>
        {asked.about === 'conflict' && (
          <p>
            <a href={window.location.href} target="_blank" rel="noreferrer">
              See what is stored now, in a new tab
            </a>
          </p>
        )}
        <div className="row">
          <Button look="primary" onClick={goBack}>
            Go back
          </Button>
          <Button look={look} onClick={() => asked.answer(true)}>
            {goOn}
          </Button>
        </div>
      </div>
    </Dialog>
  );
}

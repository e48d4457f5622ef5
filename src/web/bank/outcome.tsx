import { type ReactNode, useState } from 'react';
import { Messages, Notice } from '../ui/notices.js';

export type Report = (said: ReactNode, answer: { warnings?: readonly { message: string }[] }) => void;

/** What the last write did. It is kept above a list, since the row that was acted on often goes. */
export function useOutcome(): [shown: ReactNode, report: Report] {
  const [shown, setShown] = useState<ReactNode>();
  const report: Report = (said, { warnings }) =>
    setShown(
      <div className="stack no-print">
        <Notice tone="good">{said}</Notice>
        <Messages tone="warn" of={warnings} />
      </div>,
    );
  return [shown, report];
}

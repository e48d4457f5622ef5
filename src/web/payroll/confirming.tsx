// A write is confirmed by the page, since the row whose dialog made it may be gone by then.
import { createContext, type ReactNode, useContext, useEffect, useRef, useState } from 'react';
import { Messages, Notice } from '../ui/notices.js';
import './payroll.css';

interface Confirmation {
  words: ReactNode;
  warnings?: readonly { message: string }[];
}

const ConfirmContext = createContext<(confirmation: Confirmation) => void>(() => {
  throw new Error('This form needs a page that confirms it');
});
const ConfirmationContext = createContext<Confirmation | undefined>(undefined);

export const useConfirm = (): ((confirmation: Confirmation) => void) => useContext(ConfirmContext);

/** Goes around a whole page, since the buttons in its heading confirm too. */
export function Confirming({ children }: { children: ReactNode }): ReactNode {
  const [confirmation, confirm] = useState<Confirmation>();
  return (
    <ConfirmContext value={confirm}>
      <ConfirmationContext value={confirmation}>{children}</ConfirmationContext>
    </ConfirmContext>
  );
}

/** Where the last confirmation shows. It takes the focus, which brings it into view. */
export function Confirmed(): ReactNode {
  const confirmation = useContext(ConfirmationContext);
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (confirmation) element.current?.focus();
  }, [confirmation]);
  if (!confirmation) return null;
  return (
    <div ref={element} tabIndex={-1} className="stack confirmed no-print">
      <Notice tone="good">{confirmation.words}</Notice>
      <Messages tone="warn" of={confirmation.warnings} />
    </div>
  );
}

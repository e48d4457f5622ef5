// Asks before typing that is not posted is left behind.
import { type ReactNode, useEffect, useState } from 'react';
import { Button } from '../ui/buttons.js';
import { Dialog } from '../ui/dialog.js';

/** `isTyped` is asked at the moment of leaving, so that typing draws nothing here. */
export function Unposted({ isTyped }: { isTyped(): boolean }): ReactNode {
  const [link, setLink] = useState<HTMLAnchorElement>();
  useEffect(() => {
    const onUnload = (event: BeforeUnloadEvent): void => {
      if (isTyped()) event.preventDefault();
    };
    // A link within the console unloads nothing, so the browser would not ask.
    const onClick = (event: MouseEvent): void => {
      const clicked = (event.target as Element).closest('a');
      const elsewhere = event.ctrlKey || event.metaKey || event.shiftKey;
      if (
        !clicked ||
        clicked === link ||
        clicked.download ||
        clicked.href === window.location.href ||
        elsewhere ||
        !isTyped()
      )
        return;
      event.preventDefault();
      event.stopPropagation();
      setLink(clicked);
    };
    const listening = new AbortController();
    window.addEventListener('beforeunload', onUnload, { signal: listening.signal });
    window.addEventListener('click', onClick, { signal: listening.signal, capture: true });
    return () => listening.abort();
  }, [isTyped, link]);

  if (!link) return null;
  const stay = (): void => setLink(undefined);
  return (
    <Dialog title="Leave without posting?" onClose={stay}>
      <p>What you have typed here will be lost.</p>
      <div className="row">
        <Button look="primary" onClick={stay}>
          Stay
        </Button>
        <Button onClick={() => link.click()}>Leave</Button>
      </div>
    </Dialog>
  );
}

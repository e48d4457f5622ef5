import { type ReactNode, useContext, useRef, useState } from 'react';
import { Button } from './buttons.js';
import { CloseContext } from './dialog.js';
import { Notice } from './notices.js';

export function ShownOnce({ what, secret }: { what: string; secret: string }): ReactNode {
  const close = useContext(CloseContext);
  const shown = useRef<HTMLElement>(null);
  const [note, setNote] = useState('');
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(secret);
      setNote('Copied.');
    } catch {
      // A page that is not served over TLS has no clipboard.
      if (shown.current) window.getSelection()?.selectAllChildren(shown.current);
      setNote('It is selected. Press Ctrl+C to copy it.');
    }
  }
  return (
    <>
      <Notice tone="warn">Copy the {what} now. It is shown only this once. Keep it as you would a password.</Notice>
      <code ref={shown} className="secret">
        {secret}
      </code>
      <div className="form-foot">
        <div className="row">
          <Button look="primary" autoFocus onClick={copy}>
            Copy
          </Button>
          <Button onClick={close}>Done</Button>
          <span className="muted small" role="status">
            {note}
          </span>
        </div>
      </div>
    </>
  );
}

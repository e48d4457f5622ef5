import { type ReactNode, useState } from 'react';
import { encode } from 'uqr';
import { request, saveFile } from '../api/request.js';
import { adopt, type Session } from '../api/session.js';
import type { Answer } from '../api/types.js';
import { TextField } from '../forms/fields.js';
import { Form } from '../forms/form.js';
import { Button, DialogButton } from '../ui/buttons.js';
import { Dialog } from '../ui/dialog.js';
import { Badge, Notice } from '../ui/notices.js';
import { NO_PROOF, ProofFields } from './proof-fields.js';

const PATH = '/v1/session/codes';
type Prepared = Answer<typeof PATH, 'post'>;
type WithRecoveryCodes = Answer<typeof PATH, 'put'>;

const FEW_LEFT = 3;

function QrCode({ text }: { text: string }): ReactNode {
  const { size, data } = encode(text, { border: 4, ecc: 'M' });
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')));
  return (
    <svg className="qr-code" role="img" aria-label="QR code of the key" viewBox={`0 0 ${size} ${size}`}>
      <rect width={size} height={size} fill="white" />
      <path d={squares.join('')} fill="black" shapeRendering="crispEdges" />
    </svg>
  );
}

function SetUp({ onDone }: { onDone(answer: WithRecoveryCodes): void }): ReactNode {
  const [prepared, setPrepared] = useState<Prepared>();
  if (!prepared)
    return (
      <Form
        key="password"
        defaults={{ password: '' }}
        send={(body) => request<Prepared>('post', PATH, { body })}
        submitLabel="Continue"
        staysOpen
        onDone={setPrepared}
      >
        <p>You will need an authenticator app, such as Google’s or Microsoft’s, on your phone.</p>
        <ProofFields />
      </Form>
    );
  return (
    <Form
      key="code"
      defaults={{ code: '' }}
      send={(body) => request<WithRecoveryCodes>('put', PATH, { body })}
      submitLabel="Turn on"
      onDone={onDone}
    >
      <p>Scan this with the app, or type the key into it.</p>
      <QrCode text={prepared.uri} />
      <code className="key">{prepared.secret.replace(/.{4}(?!$)/g, '$& ')}</code>
      <TextField name="code" label="The code that the app shows" width="grow" inputMode="numeric" autoFocus />
    </Form>
  );
}

/** It cannot be dismissed by a slip, since they are not shown again. */
function RecoveryCodes({ codes, username, onDone }: { codes: string[]; username: string; onDone(): void }): ReactNode {
  const text = `Fundbook recovery codes of ${username}. Each works once.\r\n\r\n${codes.join('\r\n')}\r\n`;
  return (
    <Dialog title="Your recovery codes">
      <Notice tone="warn">
        Keep these away from your phone. Each signs you in once without it. They are not shown again.
      </Notice>
      <ul className="recovery-codes">
        {codes.map((code) => (
          <li key={code}>
            <code>{code}</code>
          </li>
        ))}
      </ul>
      <div className="row">
        <Button look="primary" onClick={() => saveFile(new Blob([text]), 'fundbook-recovery-codes.txt')}>
          Download
        </Button>
        <Button onClick={onDone}>I have kept them</Button>
      </div>
    </Dialog>
  );
}

function CodesInUse({ user, onRenewed }: { user: Session; onRenewed(answer: WithRecoveryCodes): void }): ReactNode {
  const left = user.recoveryCodesLeft;
  return (
    <>
      <p>
        <Badge tone="good">On</Badge> You give a code with your password, and have {left} recovery code
        {left === 1 ? '' : 's'} left.
      </p>
      {left <= FEW_LEFT && <Notice tone="warn">Make new recovery codes before they run out.</Notice>}
      <div className="row">
        <DialogButton label="New recovery codes" title="Make new recovery codes">
          <Form
            defaults={NO_PROOF}
            send={(body) => request<WithRecoveryCodes>('post', '/v1/session/codes/recovery', { body })}
            submitLabel="Make them"
            onDone={onRenewed}
          >
            <p>The old ones will stop working.</p>
            <ProofFields withCode />
          </Form>
        </DialogButton>
        <DialogButton label="Turn off" title="Turn one-time codes off">
          <Form
            defaults={NO_PROOF}
            send={(body) => request<Session>('post', '/v1/session/codes/remove', { body }).then(adopt)}
            submitLabel="Turn off codes"
            look="danger"
            said={() => 'One-time codes are off.'}
          >
            <p>
              A district that requires them is closed to your password until you set them up again, as on a new phone.
            </p>
            <ProofFields withCode />
          </Form>
        </DialogButton>
      </div>
    </>
  );
}

export function Codes({ user }: { user: Session }): ReactNode {
  const [shown, setShown] = useState<string[]>();
  function show({ recoveryCodes, ...session }: WithRecoveryCodes): void {
    setShown(recoveryCodes);
    adopt(session);
  }
  return (
    <>
      {user.hasCodes ? (
        <CodesInUse user={user} onRenewed={show} />
      ) : (
        <>
          <p>
            <Badge>Off</Badge> With a code from your phone, your password is of no use to anyone who learns it.
          </p>
          <div className="row">
            <DialogButton label="Set up one-time codes" title="Set up one-time codes" look="primary">
              <SetUp onDone={show} />
            </DialogButton>
          </div>
        </>
      )}
      {shown && <RecoveryCodes codes={shown} username={user.username} onDone={() => setShown(undefined)} />}
    </>
  );
}

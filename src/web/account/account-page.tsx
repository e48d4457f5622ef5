// How a user signs in. It is outside any district, since the user may belong to several.
import './account.css';
import type { ReactNode } from 'react';
import { request } from '../api/request.js';
import { adopt, changePassword, type Session, signOut } from '../api/session.js';
import { Form } from '../forms/form.js';
import { NewPasswordFields } from '../forms/user-fields.js';
import { Announcement } from '../ui/announcement.js';
import { ActionButton, DialogButton, LinkButton } from '../ui/buttons.js';
import { LonePage } from '../ui/lone-page.js';
import { Badge, Notice } from '../ui/notices.js';
import { showInstant } from '../words.js';
import { Codes } from './codes.js';
import { NO_PROOF, ProofFields } from './proof-fields.js';
import { startLink, useProviders } from './sign-on.js';

const Part = ({ title, children }: { title: string; children: ReactNode }): ReactNode => (
  <section className="account-part" aria-label={title}>
    <h2>{title}</h2>
    {children}
  </section>
);

function PasswordForm({ user }: { user: Session }): ReactNode {
  const linked = user.links.map(({ provider }) => provider).join(' and ');
  return (
    <Form
      defaults={{ password: '', newPassword: '', repeated: '' }}
      submitLabel="Change password"
      send={({ password, newPassword }) => changePassword({ password, newPassword })}
      said={() => 'Your password is changed, and your other sessions have ended.'}
    >
      {linked && (
        <Notice tone="warn">
          This unlinks {linked}, in case someone who knew the old password made the link. Link again afterwards.
        </Notice>
      )}
      <ProofFields />
      <NewPasswordFields name="newPassword" label="New password" />
    </Form>
  );
}

function ProviderPart({ user, provider }: { user: Session; provider: string }): ReactNode {
  const link = user.links.find((each) => each.provider === provider);
  const unlink = (proof: object): Promise<Session> =>
    request<Session>('post', '/v1/session/links/remove', { body: { provider, ...proof } }).then(adopt);
  return (
    <Part title={provider}>
      {link ? (
        <p>
          <Badge tone="good">Linked</Badge> {link.account} signs you in, since {showInstant(link.linkedAt)}.
        </p>
      ) : (
        <p>
          <Badge>Not linked</Badge> Link your account there, and sign in with it from then on.
        </p>
      )}
      <div className="row">
        {link ? (
          <DialogButton key="unlink" label={`Unlink ${provider}`} title={`Unlink your account at ${provider}`}>
            <Form
              defaults={NO_PROOF}
              send={unlink}
              submitLabel="Unlink"
              look="danger"
              said={() => `${provider} is unlinked, and your other sessions have ended.`}
            >
              <ProofFields withCode={user.hasCodes} />
            </Form>
          </DialogButton>
        ) : (
          <DialogButton key="link" label={`Link ${provider}`} title={`Link your account at ${provider}`}>
            <Form
              defaults={NO_PROOF}
              send={(proof) => startLink({ provider, ...proof })}
              submitLabel={`Go to ${provider}`}
              staysOpen
            >
              <p>First show that it is you, with what you use for Fundbook.</p>
              <ProofFields withCode={user.hasCodes} />
            </Form>
          </DialogButton>
        )}
      </div>
    </Part>
  );
}

export function AccountPage({ user }: { user: Session }): ReactNode {
  const [offered, linked] = [useProviders(), user.links.map(({ provider }) => provider)];
  const closed = user.districts.filter(({ needsCodes }) => needsCodes).map(({ name }) => name);
  const usable = linked.find((provider) => offered.includes(provider));
  const isShutOut = closed.length > 0 && closed.length === user.districts.length + user.invitations.length;
  const footer = (
    <div className="row">
      {!isShutOut && (
        <LinkButton look="quiet" href="/">
          Go to the books
        </LinkButton>
      )}
      <ActionButton look="quiet" act={signOut}>
        Sign out
      </ActionButton>
    </div>
  );
  return (
    <LonePage title="Your account" wide footer={footer}>
      <p className="muted">
        {user.name}, signed in as {user.username} with {user.provider ?? 'a password'}.
      </p>
      {closed.length > 0 && (
        <Notice tone="warn">
          A password alone does not open {closed.join(' or ')}.{' '}
          {usable ? `Sign out, and sign in with ${usable}.` : 'Set up one-time codes to go on.'}
        </Notice>
      )}
      <Part title="One-time codes">
        <Codes user={user} />
      </Part>
      {[...new Set([...offered, ...linked])].map((provider) => (
        <ProviderPart key={provider} {...{ user, provider }} />
      ))}
      <Part title="Password">
        <p>If someone else chose your password, change it before anything else.</p>
        <div className="row">
          <DialogButton label="Change your password" title="Change your password">
            <PasswordForm user={user} />
          </DialogButton>
        </div>
      </Part>
      <Announcement />
    </LonePage>
  );
}

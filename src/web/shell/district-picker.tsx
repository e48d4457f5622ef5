import type { ReactNode } from 'react';
import { Link, Redirect } from 'wouter';
import { answerInvitation, type Session, signOut } from '../api/session.js';
import { ActionButton, LinkButton } from '../ui/buttons.js';
import { LonePage } from '../ui/lone-page.js';
import { Empty } from '../ui/states.js';
import { showName } from '../words.js';

function Invitation({ irn, name, role }: Session['invitations'][number]): ReactNode {
  return (
    <section className="invitation" aria-label={`Invitation from ${name}`}>
      <p>
        <strong>{name}</strong> (IRN {irn}) offers you the {role} role. Accept it only if you work for that district.
      </p>
      <div className="row">
        <ActionButton look="primary" act={() => answerInvitation(irn, true)}>
          Accept
        </ActionButton>
        <ActionButton act={() => answerInvitation(irn, false)}>Decline</ActionButton>
      </div>
    </section>
  );
}

/** `missed` is a district that the address named, in which the user has no role. */
export function DistrictPicker({ user, missed }: { user: Session; missed?: string }): ReactNode {
  const [only, other] = user.districts;
  if (only && !other && !missed && user.invitations.length === 0) return <Redirect href={`/d/${only.irn}`} replace />;
  const footer = (
    <div className="row">
      <LinkButton look="quiet" href="~/account">
        Your account
      </LinkButton>
      <ActionButton look="quiet" act={signOut}>
        Sign out {user.name}
      </ActionButton>
    </div>
  );
  return (
    <LonePage title="Choose a district" footer={footer}>
      {missed && <p className="muted">You have no role in district {missed}. Its treasurer can give you one.</p>}
      {!only && user.invitations.length === 0 && (
        <Empty>You have no role in any district yet. Ask a treasurer to give you one.</Empty>
      )}
      <ul className="choices">
        {user.districts.map(({ irn, name, role, needsCodes }) => (
          <li key={irn}>
            <Link href={`~/d/${irn}`}>
              <strong>{name}</strong>
              <span className="muted small">
                IRN {irn} · {showName(role)}
                {needsCodes && ' · Requires one-time codes'}
              </span>
            </Link>
          </li>
        ))}
      </ul>
      {user.invitations.map((each) => (
        <Invitation key={each.irn} {...each} />
      ))}
    </LonePage>
  );
}

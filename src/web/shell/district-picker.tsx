import type { ReactNode } from 'react';
import { Link, Redirect } from 'wouter';
import { type Session, signOut } from '../api/session.js';
import { ActionButton } from '../ui/buttons.js';
import { LonePage } from '../ui/lone-page.js';
import { Empty } from '../ui/states.js';
import { showName } from '../words.js';

/** `missed` is a district that the address named, in which the user has no role. */
export function DistrictPicker({ user, missed }: { user: Session; missed?: string }): ReactNode {
  const [only, other] = user.districts;
  if (only && !other && !missed) return <Redirect href={`/d/${only.irn}`} replace />;
  const footer = (
    <ActionButton look="quiet" act={signOut}>
      Sign out {user.name}
    </ActionButton>
  );
  return (
    <LonePage title="Choose a district" footer={footer}>
      {missed && <p className="muted">You have no role in district {missed}. Its treasurer can give you one.</p>}
      {!only && <Empty>You have no role in any district yet. Ask a treasurer to give you one.</Empty>}
      <ul className="choices">
        {user.districts.map(({ irn, name, role }) => (
          <li key={irn}>
            <Link href={`~/d/${irn}`}>
              <strong>{name}</strong>
              <span className="muted small">
                IRN {irn} · {showName(role)}
              </span>
            </Link>
          </li>
        ))}
      </ul>
    </LonePage>
  );
}

import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { type Session, signOut } from '../api/session.js';
import { useDistrict } from '../district.js';
import { showScope } from '../reports/filter-form.js';
import { mayOpen, sectionAt, sections } from '../sections.js';
import { ActionButton, LinkButton } from '../ui/buttons.js';
import { Brand } from '../ui/lone-page.js';
import { showName } from '../words.js';

export function Menu({ user }: { user: Session }): ReactNode {
  const district = useDistrict();
  const { name, role, accounts } = district;
  const [location] = useLocation();
  return (
    <header className="menu no-print">
      <Brand />
      <div className="menu-district">
        <strong>{name}</strong>
        {user.districts.length > 1 && <Link href="~/">Change district</Link>}
        {user.invitations.length > 0 && <Link href="~/">You have an invitation</Link>}
      </div>
      <nav aria-label="Sections">
        {sections().map(({ label, pages }) => {
          const path = pages.find((page) => mayOpen(district, page))?.path;
          const current = label === sectionAt(location)?.label;
          return (
            path && (
              <Link key={label} href={path} aria-current={current ? 'true' : undefined}>
                {label}
              </Link>
            )
          );
        })}
      </nav>
      <div className="menu-user">
        <span>
          {user.name} · {showName(role)}
        </span>
        {accounts && <span className="small">{showScope(accounts)}</span>}
        <div className="row">
          <LinkButton look="quiet" href="~/account">
            Your account
          </LinkButton>
          <ActionButton look="quiet" act={signOut}>
            Sign out
          </ActionButton>
        </div>
      </div>
    </header>
  );
}

// The frame of the operator's pages. The address names the page, and never holds the token.
import './operator.css';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { address, useView } from '../addresses.js';
import { Announcement } from '../ui/announcement.js';
import { Brand } from '../ui/lone-page.js';

const PAGES = {
  districts: 'Districts',
  status: 'Status',
  tokens: 'Tokens',
  codes: 'Code lists',
  positions: 'H settings',
};
export type PageName = keyof typeof PAGES;

export function usePageName(): PageName {
  const asked = useView().get('page');
  return (Object.keys(PAGES) as PageName[]).find((name) => name === asked) ?? 'districts';
}

interface Props {
  title: string;
  subtitle?: string;
  actions?: ReactNode;
  children: ReactNode;
}

export function OperatorPage({ title, subtitle, actions, children }: Props): ReactNode {
  const shown = usePageName();
  return (
    <main className="operator-page">
      <title>{`${title} · Fundbook`}</title>
      <div className="operator-bar no-print">
        <Brand />
        <Link href="/">Leave, and forget the token</Link>
      </div>
      <nav className="tabs no-print" aria-label="The operator’s pages">
        {Object.entries(PAGES).map(([page, label]) => (
          <Link key={page} href={address('/operator', { page })} aria-current={page === shown ? 'page' : undefined}>
            {label}
          </Link>
        ))}
      </nav>
      <header className="page-head">
        <div>
          <h1>{title}</h1>
          {subtitle && <p className="muted">{subtitle}</p>}
        </div>
        {actions && <div className="row no-print">{actions}</div>}
      </header>
      {children}
      <Announcement />
    </main>
  );
}

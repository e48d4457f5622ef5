import { type ReactNode, useContext, useId } from 'react';
import { Link, useLocation } from 'wouter';
import { DistrictContext } from '../district.js';

export interface Place {
  label: string;
  href: string;
}

export interface PageProps {
  title: string;
  subtitle?: ReactNode;
  /** The pages above this one. */
  crumbs?: readonly Place[];
  /** The pages beside it. */
  tabs?: readonly Place[];
  actions?: ReactNode;
  children?: ReactNode;
}

export function Page({ title, subtitle, crumbs, tabs, actions, children }: PageProps): ReactNode {
  const [location] = useLocation();
  const district = useContext(DistrictContext);
  return (
    <>
      <title>{`${title} · ${district?.name ?? 'Fundbook'}`}</title>
      <header className="page-head">
        <div>
          <p className="print-only muted">{district?.name}</p>
          {crumbs && (
            <nav className="crumbs no-print" aria-label="Breadcrumb">
              {crumbs.map(({ label, href }) => (
                <Link key={href} href={href}>
                  {label}
                </Link>
              ))}
            </nav>
          )}
          <h1>{title}</h1>
          {subtitle && <p className="muted">{subtitle}</p>}
        </div>
        {actions && <div className="row no-print">{actions}</div>}
      </header>
      {tabs && (
        <nav className="tabs no-print" aria-label="Pages of this section">
          {tabs.map(({ label, href }) => (
            <Link key={href} href={href} aria-current={href.split('?')[0] === location ? 'page' : undefined}>
              {label}
            </Link>
          ))}
        </nav>
      )}
      {children}
    </>
  );
}

interface SectionProps {
  title?: string;
  note?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

/** A card. A table that is its direct child runs from edge to edge. */
export function Section({ title, note, actions, children }: SectionProps): ReactNode {
  const id = useId();
  return (
    <section className="card" aria-labelledby={title && id}>
      {title && (
        <div className="card-head">
          <div>
            <h2 id={id}>{title}</h2>
            {note && <p className="muted small">{note}</p>}
          </div>
          {actions && <div className="row no-print">{actions}</div>}
        </div>
      )}
      {children}
    </section>
  );
}

/** Labelled values, side by side. One that is empty is left out. */
export function Facts({ facts, large }: { facts: Record<string, ReactNode>; large?: boolean }): ReactNode {
  const given = Object.entries(facts).filter(([, value]) => value || value === 0);
  return (
    <dl className={large ? 'facts large' : 'facts'}>
      {given.map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

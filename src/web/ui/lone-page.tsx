import type { ReactNode } from 'react';
import icon from '../icon.svg';

export const Brand = (): ReactNode => (
  <div className="brand">
    <img src={icon} alt="" /> Fundbook
  </div>
);

export interface LonePageProps {
  title: string;
  wide?: boolean;
  footer?: ReactNode;
  children: ReactNode;
}

/** A page that is outside any district. */
export function LonePage({ title, wide, footer, children }: LonePageProps): ReactNode {
  return (
    <main className={wide ? 'lone-page wide' : 'lone-page'}>
      <title>{`${title} · Fundbook`}</title>
      <Brand />
      <div className="card">
        <h1>{title}</h1>
        {children}
      </div>
      {footer && <div className="small">{footer}</div>}
    </main>
  );
}

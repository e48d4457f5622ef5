import { useQuery } from '@tanstack/react-query';
import { Component, type ReactNode, useEffect, useRef } from 'react';
import { Redirect, Route, Switch, useLocation } from 'wouter';
import { type Permission, roleHas } from '../../core/roles.js';
import { request } from '../api/request.js';
import type { Session } from '../api/session.js';
import type { Answer } from '../api/types.js';
import { DistrictContext, useDistrict } from '../district.js';
import { Announcement } from '../ui/announcement.js';
import { Notice } from '../ui/notices.js';
import { Page, Section } from '../ui/page.js';
import { Empty, Loaded } from '../ui/states.js';
import { DistrictPicker } from './district-picker.js';
import { Menu } from './menu.js';
import { SECTIONS } from './sections.js';

const PAGES = Object.values(SECTIONS).flat();

const Nowhere = ({ title, children }: { title: string; children: ReactNode }): ReactNode => (
  <Page title={title}>
    <Section>
      <Empty>{children}</Empty>
    </Section>
  </Page>
);

/** A page that throws leaves the menu standing. React has no hook for this. */
class Guarded extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  override render(): ReactNode {
    if (!this.state.error) return this.props.children;
    return (
      <Notice tone="bad">
        This page could not be shown ({this.state.error.message}). Check its address, or reload it.
      </Notice>
    );
  }
}

function CurrentPage(): ReactNode {
  const { role, may } = useDistrict();
  const main = useRef<HTMLElement>(null);
  // A new page starts at its top, and so does the keyboard, unless the page has put it in a field.
  useEffect(() => {
    window.scrollTo(0, 0);
    if (!main.current?.contains(document.activeElement)) main.current?.focus({ preventScroll: true });
  }, []);
  const start = PAGES.find((page) => may(page.permission))?.path;
  return (
    <main ref={main} tabIndex={-1}>
      <Guarded>
        <Switch>
          {start && start !== '/' && (
            <Route path="/">
              <Redirect href={start} replace />
            </Route>
          )}
          {PAGES.map(({ path, permission, page: Shown }) => (
            <Route key={path} path={path}>
              {may(permission) ? (
                <Shown />
              ) : (
                <Nowhere title="Not for your role">
                  The {role} role may not use this page. The treasurer can change your role.
                </Nowhere>
              )}
            </Route>
          ))}
          <Route>
            <Nowhere title="No such page">Check the address, or choose a section from the menu.</Nowhere>
          </Route>
        </Switch>
      </Guarded>
      <Announcement />
    </main>
  );
}

export function DistrictPages({ user, irn }: { user: Session; irn: string }): ReactNode {
  const [location] = useLocation();
  const own = user.districts.find((district) => district.irn === irn);
  const month = useQuery({
    queryKey: [irn, '/working-month'],
    queryFn: () => request<Answer<'/working-month'>>('get', '/working-month', { irn }),
    enabled: own !== undefined,
  });
  const declared = useQuery({
    queryKey: ['/document-types'],
    queryFn: () => request<Answer<'/document-types'>>('get', '/document-types', { irn }),
    enabled: own !== undefined,
    staleTime: Number.POSITIVE_INFINITY,
  });
  if (!own) return <DistrictPicker user={user} missed={irn} />;
  const may = (permission: string): boolean => roleHas(own.role, permission as Permission);
  if (!month.data) return <Loaded query={month}>{() => null}</Loaded>;
  if (!declared.data) return <Loaded query={declared}>{() => null}</Loaded>;
  const documentTypes = declared.data.types;
  return (
    <DistrictContext value={{ ...month.data, ...own, username: user.username, documentTypes, may }}>
      <div className="shell">
        <Menu user={user} />
        <CurrentPage key={location} />
      </div>
    </DistrictContext>
  );
}

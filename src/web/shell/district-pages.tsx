import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Component, type ReactNode, useEffect, useRef } from 'react';
import { Redirect, Route, Switch, useLocation } from 'wouter';
import { readIfStored } from '../api/reading.js';
import { request } from '../api/request.js';
import { readRolesAgain, type Session } from '../api/session.js';
import type { Answer } from '../api/types.js';
import { DistrictContext, useDistrict } from '../district.js';
import { mayOpen, sections } from '../sections.js';
import { Announcement } from '../ui/announcement.js';
import { Notice } from '../ui/notices.js';
import { Page, Section } from '../ui/page.js';
import { Empty, Loaded, together } from '../ui/states.js';
import { DistrictPicker } from './district-picker.js';
import { Menu } from './menu.js';

const EmptyPage = ({ title, children }: { title: string; children: ReactNode }): ReactNode => (
  <Page title={title}>
    <Section>
      <Empty>{children}</Empty>
    </Section>
  </Page>
);

/** A page that throws leaves the menu standing. React has no hook for this. */
class ErrorBoundary extends Component<{ children: ReactNode }, { error?: Error }> {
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
  const district = useDistrict();
  const { role, accounts } = district;
  const main = useRef<HTMLElement>(null);
  // A new page starts at its top, and so does the keyboard, unless the page has put it in a field.
  useEffect(() => {
    window.scrollTo(0, 0);
    if (!main.current?.contains(document.activeElement)) main.current?.focus({ preventScroll: true });
  }, []);
  useEffect(readRolesAgain, []);
  const pages = sections().flatMap((section) => section.pages);
  const allowed = pages.filter((page) => mayOpen(district, page));
  const start = (allowed.find(({ isStart }) => isStart) ?? allowed[0])?.path;
  return (
    <main ref={main} tabIndex={-1}>
      <ErrorBoundary>
        <Switch>
          {start && start !== '/' && (
            <Route path="/">
              <Redirect href={start} replace />
            </Route>
          )}
          {pages.map((each) => (
            <Route key={each.path} path={each.path}>
              {mayOpen(district, each) ? (
                <each.page />
              ) : (
                <EmptyPage title="Not for your role">
                  The {role} role may not use this page{accounts && ' with only some of the accounts'}. The treasurer
                  can change your role.
                </EmptyPage>
              )}
            </Route>
          ))}
          <Route>
            <EmptyPage title="No such page">Check the address, or choose a section from the menu.</EmptyPage>
          </Route>
        </Switch>
      </ErrorBoundary>
      <Announcement />
    </main>
  );
}

export function DistrictPages({ user, irn }: { user: Session; irn: string }): ReactNode {
  const [location] = useLocation();
  const own = user.districts.find((district) => district.irn === irn);
  const isOpen = own !== undefined && !own.needsCodes;
  const month = useQuery({
    queryKey: [irn, '/working-month'],
    queryFn: () => request<Answer<'/working-month'>>('get', '/working-month', { irn }),
    enabled: isOpen,
  });
  const granted = useQuery({
    queryKey: ['/permissions', irn, own?.role, own?.accounts],
    queryFn: () => request<Answer<'/permissions'>>('get', '/permissions', { irn }),
    enabled: isOpen,
    staleTime: Number.POSITIVE_INFINITY,
    placeholderData: keepPreviousData,
  });
  const declared = useQuery({
    queryKey: ['/document-types'],
    queryFn: () => readIfStored<Answer<'/document-types'>>('/document-types', { irn }),
    enabled: isOpen,
    staleTime: Number.POSITIVE_INFINITY,
  });
  if (!own) return <DistrictPicker user={user} missed={irn} />;
  if (own.needsCodes) return <Redirect href="~/account" replace />;
  const all = together({ month, granted, declared });
  if (!all.data) return <Loaded query={all}>{() => null}</Loaded>;
  // A feature that is not installed grants no permission, so its pages are not offered.
  const { permissions } = all.data.granted;
  const may = (asked: string | readonly string[]): boolean => [asked].flat().some((each) => permissions.includes(each));
  const documentTypes = all.data.declared?.types ?? [];
  return (
    <DistrictContext value={{ ...all.data.month, ...own, username: user.username, documentTypes, may }}>
      <div className="shell">
        <Menu user={user} />
        <CurrentPage key={location} />
      </div>
    </DistrictContext>
  );
}

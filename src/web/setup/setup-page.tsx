import { useTabs } from '../ui/tabs.js';
import './setup.css';
import type { ReactNode } from 'react';
import { Page, type PageProps } from '../ui/page.js';

/** A page of Set-up, under the tabs that the role may see. */
export function SetupPage(props: Omit<PageProps, 'tabs'>): ReactNode {
  return <Page {...props} tabs={useTabs()} />;
}

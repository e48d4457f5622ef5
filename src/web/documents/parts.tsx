import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { Failure } from '../api/request.js';
import { Section } from '../ui/page.js';
import { Empty } from '../ui/states.js';

export const CRUMBS = [{ label: 'Documents', href: '/documents' }];

export const isMissing = (error: unknown): boolean => error instanceof Failure && error.status === 404;

export const Missing = ({ what }: { what: string }): ReactNode => (
  <Section>
    <Empty>
      There is no {what}. <Link href="/documents">Search the documents</Link>.
    </Empty>
  </Section>
);

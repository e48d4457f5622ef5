import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { periodOf } from '../../core/dates.js';
import { address, useView } from '../addresses.js';
import { usePages } from '../api/reading.js';
import type { Item } from '../api/types.js';
import { useDistrict } from '../district.js';
import { Button, LinkButton } from '../ui/buttons.js';
import { DocumentLinks } from '../ui/document-links.js';
import { Page, Section } from '../ui/page.js';
import { Loaded, More } from '../ui/states.js';
import { type Column, Table } from '../ui/table.js';
import { showInstant, showName } from '../words.js';
import { partsOf } from './contents.js';
import { ImportFile, type Stored, StoredFile } from './import-file.js';
import { isKind, KINDS, type KindName } from './kinds.js';

const COLUMNS: Column<Item<'/imports'>>[] = [
  { label: 'Import', kind: 'code', cell: ({ id }) => id },
  { label: 'When', kind: 'code', cell: ({ at }) => showInstant(at) },
  { label: 'Kind', cell: ({ kind }) => (isKind(kind) ? KINDS[kind].label : showName(kind)) },
  { label: 'By', cell: ({ actor }) => actor },
  { label: 'Documents', cell: ({ documents }) => <DocumentLinks of={documents} /> },
  { label: 'Rows', kind: 'figure', cell: ({ rows }) => rows.toLocaleString('en-US') },
];

function EarlierImports(): ReactNode {
  const imports = usePages('/imports', { order: 'newest', limit: 20 });
  return (
    <Section title="Earlier imports">
      <Loaded query={imports}>
        {(rows) => (
          <Table
            label="Earlier imports"
            columns={COLUMNS}
            rows={rows}
            keyOf={({ id }) => id}
            empty="No file has been imported yet."
          />
        )}
      </Loaded>
      <More of={imports} />
    </Section>
  );
}

/** A statement leads to the month in which it ends, and a register to the documents of its days. */
function nextAddress(kind: KindName, stored: Stored): string {
  const { href } = KINDS[kind].next;
  const dates = partsOf(stored)
    .flatMap(({ from, to }) => (from && to ? [from, to] : []))
    .sort();
  const [from, to] = [dates[0], dates.at(-1)];
  if ('transactions' in stored) return address(href, { period: to && periodOf(to), bank: stored.bank });
  if (kind === 'budgets') return address(href, { period: to && periodOf(to) });
  const [only, other] = stored.contents ?? [];
  return href === '/documents' ? address(href, { type: other ? undefined : only?.of, from, to }) : href;
}

function KindPage({ kind }: { kind: KindName }): ReactNode {
  const { may } = useDistrict();
  const bank = useView().get('bank');
  const [stored, setStored] = useState<Stored>();
  const { label, takes, next } = KINDS[kind];
  const documents = may('documents:read') ? (stored?.documents ?? []) : [];
  return (
    <Page title={label} subtitle={takes} crumbs={[{ label: 'Import', href: '/import' }]}>
      <Section>
        {stored ? (
          <>
            <StoredFile of={stored}>
              {documents.length > 0 && (
                <>
                  It posted <DocumentLinks of={documents} />.
                </>
              )}
            </StoredFile>
            <div className="row no-print">
              <LinkButton look="primary" href={nextAddress(kind, stored)}>
                {next.label}
              </LinkButton>
              <Button onClick={() => setStored(undefined)}>Import another</Button>
            </div>
          </>
        ) : (
          <ImportFile kind={kind} bank={bank} onDone={setStored} />
        )}
      </Section>
    </Page>
  );
}

export function ImportPage(): ReactNode {
  const { may } = useDistrict();
  const asked = useView().get('kind');
  const kinds = Object.keys(KINDS)
    .filter(isKind)
    .filter((kind) => may(kind === 'payroll' ? 'payroll:post' : 'chart:manage'));
  const chosen = kinds.find((kind) => kind === asked);
  if (chosen) return <KindPage key={chosen} kind={chosen} />;
  return (
    <Page
      title="Import"
      subtitle={kinds.length > 0 && 'From Excel or CSV. You see what a file holds before anything is stored.'}
    >
      {kinds.length > 0 && (
        <ul className="choices kinds no-print" aria-label="Kinds of file">
          {kinds.map((kind) => (
            <li key={kind}>
              <Link href={address('/import', { kind })}>
                <strong>{KINDS[kind].label}</strong>
                <span className="muted small">{KINDS[kind].takes}</span>
              </Link>
            </li>
          ))}
        </ul>
      )}
      {may('imports:read') && <EarlierImports />}
    </Page>
  );
}

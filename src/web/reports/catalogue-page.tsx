import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { groupBy } from '../../core/collections.js';
import { reportAddress, useView } from '../addresses.js';
import { useAll, useRead } from '../api/reading.js';
import { useDistrict } from '../district.js';
import { Page, Section } from '../ui/page.js';
import { SearchBox } from '../ui/pickers.js';
import { Empty, Loaded } from '../ui/states.js';
import { useTabs } from '../ui/tabs.js';
import { hasWords } from '../words.js';
import { SavedReports } from './saved.js';
import type { CatalogueEntry } from './sheet.js';

/** Every word must be there. One that is plural finds its singular too. */
const matches = (search: string, ...texts: string[]): boolean =>
  hasWords(texts.join(' '), search.replace(/(?<=\S\S)s(?!\S)/gi, ''));

type Listed = Pick<CatalogueEntry, 'name' | 'title' | 'purpose' | 'group'> & { href: string };

/** Other names, and the reports that are seldom wanted, are there only for a search. */
function listed(entry: CatalogueEntry, search: string): Listed[] {
  const { name, title, purpose, group, unlisted, otherNames } = entry;
  const own = { name, title, purpose, group, href: reportAddress(name) };
  if (search.trim() === '') return unlisted ? [] : [own];
  const isFound = matches(search, name, title, purpose, group);
  const others = otherNames
    .filter((other) => matches(search, other.name) || (!isFound && matches(search, other.title)))
    .map((other) => ({
      ...other,
      group,
      purpose: `Another name for ${name.toUpperCase()}${Object.keys(other.options).length > 0 ? ', with its options set' : ''}`,
      href: reportAddress(name, other.options),
    }));
  return isFound ? [own, ...others] : others;
}

function Group({ title, entries }: { title: string; entries: readonly Listed[] }): ReactNode {
  return (
    <Section title={title}>
      <ul className="catalogue">
        {entries.map(({ name, title: called, purpose, href }) => (
          <li key={name}>
            <Link href={href}>
              <span>
                <strong>{called}</strong> <span className="badge">{name.toUpperCase()}</span>
              </span>
              <span className="muted small">{purpose}</span>
            </Link>
          </li>
        ))}
      </ul>
    </Section>
  );
}

export function CataloguePage(): ReactNode {
  const view = useView();
  const [, navigate] = useLocation();
  const search = view.get('search') ?? '';
  const { may } = useDistrict();
  const catalogue = useRead('/reports', {});
  const found = (catalogue.data?.items ?? []).flatMap((entry) => (may(entry.permission) ? listed(entry, search) : []));
  const saved = useAll('/saved-reports', {}, { enabled: may('reports:read') }).data?.filter(({ name, report }) =>
    matches(search, name, report),
  );
  const best = found.find(({ name }) => name === search.trim().toLowerCase()) ?? found[0];

  return (
    <Page title="Reports" tabs={useTabs()}>
      <form
        className="row no-print"
        onSubmit={(event) => {
          event.preventDefault();
          if (best) navigate(best.href);
        }}
      >
        <SearchBox
          label="Find a report"
          placeholder="Its old name, such as FINSUMM, or plain words, such as unpaid bills"
          value={search}
          onChange={(text) => view.set({ search: text }, { replace: true })}
        />
      </form>
      {saved && saved.length > 0 && <SavedReports saved={saved} />}
      <Loaded query={catalogue}>
        {() =>
          found.length === 0 ? (
            <Empty>No report of the catalogue matches “{search}”. Try fewer words.</Empty>
          ) : (
            [...groupBy(found, ({ group }) => group)].map(([title, entries]) => (
              <Group key={title} title={title} entries={entries} />
            ))
          )
        }
      </Loaded>
    </Page>
  );
}

import type { ReactNode } from 'react';
import { useAll } from '../api/reading.js';
import { useReplace, useWriteOver } from '../api/replacing.js';
import type { Item } from '../api/types.js';
import { useWrite } from '../api/writing.js';
import { useDistrict } from '../district.js';
import { DeleteButton } from '../forms/delete-button.js';
import { Form } from '../forms/form.js';
import { DialogButton } from '../ui/buttons.js';
import { Section } from '../ui/page.js';
import { Table } from '../ui/table.js';
import { type Code, CodeFields, type CodeProps, CodeTable, LISTS, type List, SOURCES, useList } from './code-parts.js';
import { SetupPage } from './setup-page.js';

type Override = Item<'/code-overrides/{list}'>;

function CodeForm({ list, of, others }: CodeProps): ReactNode {
  const put = useReplace('/code-lists/{list}/{value}', of);
  return (
    <Form
      defaults={{ value: of?.code ?? '', name: of?.name ?? '' }}
      send={({ value, name }) => put({ name }, { params: { list, value } })}
      submitLabel={of ? 'Save' : 'Add'}
      said={({ code, name }) => `The ${list} code ${code} is now “${name}”.`}
    >
      <CodeFields {...{ list, of, others }} />
    </Form>
  );
}

function Actions({ list, of }: { list: List; of: Code }): ReactNode {
  const remove = useWriteOver('delete', '/code-lists/{list}/{value}');
  const what = `${list} code ${of.code}`;
  return (
    <>
      <DialogButton look="quiet" label="Rename" aria-label={`Rename ${what}`} title={`Rename ${what}`}>
        <CodeForm {...{ list, of }} />
      </DialogButton>
      <DeleteButton what={what} send={() => remove(of, undefined, { params: { list, value: of.code } })}>
        <p>“{of.name}” leaves the list. Accounts that have this code stay, and a new one gets a warning.</p>
      </DeleteButton>
    </>
  );
}

function GoBack({ list, of: { code, otherwise } }: { list: List; of: Override }): ReactNode {
  const remove = useWrite('delete', '/code-overrides/{list}/{value}');
  const what = `${list} code ${code}`;
  return (
    <DialogButton look="quiet" label="Go back" aria-label={`Go back on ${what}`} title={`Go back on ${what}`}>
      <Form
        defaults={{}}
        submitLabel="Go back"
        send={() => remove(undefined, { params: { list, value: code } })}
        said={() => `This district no longer overrides the ${what}.`}
      >
        <p>It will be “{otherwise?.name}”, and follow the installation’s changes.</p>
      </Form>
    </DialogButton>
  );
}

/** A code that only the district has overrides nothing, and is in the list itself. */
function Overrides({ list, mayManage }: { list: List; mayManage: boolean }): ReactNode {
  const rows = useAll('/code-overrides/{list}', { list }).data?.filter(({ otherwise }) => otherwise) ?? [];
  if (rows.length === 0) return null;
  return (
    <Section title="Where this district differs">
      <Table<Override>
        label="Where this district differs"
        rows={rows}
        keyOf={({ code }) => list + code}
        columns={[
          { label: 'Code', kind: 'code', cell: ({ code }) => code },
          { label: 'Here', cell: ({ name }) => name ?? <span className="muted">Taken off the list</span> },
          { label: 'Otherwise', cell: ({ otherwise }) => otherwise?.name },
          { label: 'From', cell: ({ otherwise }) => otherwise && SOURCES[otherwise.source] },
          mayManage && { label: 'Change', kind: 'actions', cell: (row) => <GoBack list={list} of={row} /> },
        ]}
      />
    </Section>
  );
}

export function CodeListsPage(): ReactNode {
  const mayManage = useDistrict().may('code-lists:manage');
  const list = useList();
  const codes = useAll('/code-lists/{list}', { list });
  const actions = mayManage && codes.data && (
    <DialogButton look="primary" label="Add a code" title={`Add to the ${LISTS[list].toLowerCase()}`}>
      <CodeForm list={list} others={codes.data} />
    </DialogButton>
  );
  return (
    <SetupPage title="Code lists" subtitle="The names of the parts of an account’s code" actions={actions}>
      <Overrides {...{ list, mayManage }} />
      <Section>
        <p className="muted small">
          A new account whose code is not listed gets a warning. The starting lists are incomplete, and have not been
          checked against the Auditor of State’s manual.
        </p>
        <CodeTable codes={codes} actions={mayManage ? (code) => <Actions list={list} of={code} /> : undefined} />
      </Section>
    </SetupPage>
  );
}

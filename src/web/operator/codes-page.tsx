import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { readAll } from '../api/reading.js';
import { useWrite } from '../api/writing.js';
import { DeleteButton } from '../forms/delete-button.js';
import { Form } from '../forms/form.js';
import { type Code, CodeFields, type CodeProps, CodeTable, LISTS, type List, useList } from '../setup/code-parts.js';
import { DialogButton } from '../ui/buttons.js';
import { Section } from '../ui/page.js';
import { OperatorPage } from './operator-page.js';

function useChange(list: List, token: string): (code: string, name: string | null) => Promise<object> {
  const change = useWrite('patch', '/v1/code-lists/{list}');
  return (code, name) => change({ codes: [{ code, name }] }, { token, params: { list } });
}

function CodeForm({ token, ...props }: CodeProps & { token: string }): ReactNode {
  const { list, of } = props;
  const change = useChange(list, token);
  return (
    <Form
      defaults={{ value: of?.code ?? '', name: of?.name ?? '' }}
      send={({ value, name }) => change(value, name)}
      submitLabel={of ? 'Save' : 'Add'}
      said={(_, { value, name }) => `The ${list} code ${value} is now “${name}”, unless a district overrides it.`}
    >
      <CodeFields {...props} />
    </Form>
  );
}

function Actions({ list, of, token }: { list: List; of: Code; token: string }): ReactNode {
  const change = useChange(list, token);
  const what = `${list} code ${of.code}`;
  return (
    <>
      <DialogButton look="quiet" label="Rename" aria-label={`Rename ${what}`} title={`Rename ${what}`}>
        <CodeForm {...{ list, of, token }} />
      </DialogButton>
      <DeleteButton what={what} send={() => change(of.code, null)}>
        <p>“{of.name}” leaves the list of every district that has not named it itself. No account is changed.</p>
      </DeleteButton>
    </>
  );
}

export function CodesPage({ token }: { token: string }): ReactNode {
  const list = useList();
  const codes = useQuery({
    queryKey: ['shared codes', list],
    queryFn: () => readAll<Code>('/v1/code-lists/{list}', { token, params: { list } }),
    gcTime: 0,
  });
  const add = codes.data && (
    <DialogButton look="primary" label="Add a code" title={`Add to every district’s ${LISTS[list].toLowerCase()}`}>
      <CodeForm {...{ list, token }} others={codes.data} />
    </DialogButton>
  );
  return (
    <OperatorPage title="Code lists" subtitle="Every district has these, except where it overrides one" actions={add}>
      <Section>
        <CodeTable codes={codes} actions={(of) => <Actions {...{ list, of, token }} />} />
      </Section>
    </OperatorPage>
  );
}

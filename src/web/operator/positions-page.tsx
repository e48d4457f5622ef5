import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { request } from '../api/request.js';
import type { Answer } from '../api/types.js';
import { useWrite } from '../api/writing.js';
import { asNumbers, LAYOUTS, type Part, PositionFields, showPositions } from '../closing/position-fields.js';
import { Form } from '../forms/form.js';
import { DialogButton } from '../ui/buttons.js';
import { Section } from '../ui/page.js';
import { Loaded } from '../ui/states.js';
import { OperatorPage } from './operator-page.js';

type Settings = Answer<'/v1/emis/settings'>;

const REACH = 'This changes the extracts of every district that has none of its own, for every year.';

function Layout({ part, of, token }: { part: Part; of: Settings; token: string }): ReactNode {
  const change = useWrite('patch', '/v1/emis/settings');
  const { whose, unknown, usual } = LAYOUTS[part];
  const set = of[part];
  const actions = (
    <>
      <DialogButton label={set ? 'Change' : 'Set'} title={`${whose} layout, for every district`}>
        <Form
          defaults={{ [part]: set ?? usual }}
          submitLabel="Confirm these positions"
          send={(values) => change({ [part]: asNumbers(values[part]) }, { token })}
          said={() => `${whose} positions are set for every district.`}
        >
          <p>{REACH}</p>
          <PositionFields part={part} />
        </Form>
      </DialogButton>
      {set && (
        <DialogButton look="quiet" label="Unset" title={`Unset ${whose} layout`}>
          <Form
            defaults={{}}
            look="danger"
            submitLabel="Unset"
            send={() => change({ [part]: null }, { token })}
            said={() => `${whose} positions are unset.`}
          >
            <p>The unconfirmed default applies again. {REACH}</p>
          </Form>
        </DialogButton>
      )}
    </>
  );
  return (
    <Section title={`${whose} layout`} note={unknown} actions={actions}>
      <p>
        {set ? 'Set for every district: the ' : 'Not set. In the unconfirmed default, the '}
        {showPositions(part, set ?? usual)}.
      </p>
    </Section>
  );
}

export function PositionsPage({ token }: { token: string }): ReactNode {
  const settings = useQuery({
    queryKey: ['shared positions'],
    queryFn: () => request<Settings>('get', '/v1/emis/settings', { token }),
    gcTime: 0,
  });
  return (
    <OperatorPage title="H settings" subtitle="The byte positions of every district that has not confirmed its own">
      <Loaded query={settings}>
        {(of) => (Object.keys(LAYOUTS) as Part[]).map((part) => <Layout key={part} {...{ part, of, token }} />)}
      </Loaded>
    </OperatorPage>
  );
}

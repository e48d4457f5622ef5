import type { ReactNode } from 'react';
import { useAll } from '../api/reading.js';
import { useReplace } from '../api/replacing.js';
import type { Answer, Item } from '../api/types.js';
import { useDistrict } from '../district.js';
import { CheckboxField, TextField } from '../forms/fields.js';
import { Form } from '../forms/form.js';
import { DialogButton } from '../ui/buttons.js';
import { Badge } from '../ui/notices.js';
import { Section } from '../ui/page.js';
import { Loaded } from '../ui/states.js';
import { Table } from '../ui/table.js';
import { listIn } from './schedule-form.js';

type Addressee = Item<'/mail-addresses'>;
type Settings = Answer<'/mail-settings'>;

function AddressForm({ of: { username, name, address, notices } }: { of: Addressee }): ReactNode {
  const save = useReplace('/users/{username}/mail', { address, notices });
  return (
    <Form
      defaults={{ address: address ?? '', notices }}
      submitLabel="Save"
      send={(values) => save({ ...values, address: values.address || null }, { params: { username } })}
      said={() => `Saved the e-mail address of ${name}.`}
    >
      <TextField name="address" label="E-mail address" optional width="grow" hint="Left empty, nothing is mailed." />
      <CheckboxField name="notices" label="Mail a notice when a request waits for this user's approval" />
    </Form>
  );
}

function DomainsForm({ stored }: { stored: Settings }): ReactNode {
  const save = useReplace('/mail-settings', stored, (opened, now) => `${opened.domains}` === `${now.domains}`);
  return (
    <Form
      defaults={{ domains: stored.domains.join(', ') }}
      submitLabel="Save"
      send={({ domains }) => save({ domains: listIn(domains).map((each) => each.replace(/^@/, '')) })}
      said={() => 'Saved where mail may go.'}
    >
      <TextField
        name="domains"
        label="Domains"
        optional
        width="grow"
        hint="Such as example.org, with commas between them. Left empty, mail may go anywhere."
      />
    </Form>
  );
}

export function MailAddresses({ settings }: { settings: Settings }): ReactNode {
  const { may, accounts } = useDistrict();
  const manages = may('schedules:manage');
  return (
    <Section
      title={manages ? 'E-mail addresses' : 'Your e-mail address'}
      note={`Mail may go to ${settings.domains.length > 0 ? `addresses at ${settings.domains.join(', ')}` : 'any address'}.`}
      actions={
        manages &&
        !accounts && (
          <DialogButton label="Limit the domains" title="Where mail may go">
            <DomainsForm stored={settings} />
          </DialogButton>
        )
      }
    >
      <Loaded query={useAll('/mail-addresses', {})}>
        {(rows) => (
          <Table<Addressee>
            label="E-mail addresses"
            rows={rows}
            keyOf={({ username }) => username}
            columns={[
              { label: 'User', cell: ({ name }) => name },
              { label: 'Address', cell: ({ address }) => address ?? 'None' },
              {
                label: 'Notices of requests',
                cell: ({ address, notices, failure }) =>
                  failure ? (
                    <>
                      <Badge tone="bad">Fails</Badge> {failure}
                    </>
                  ) : address && notices ? (
                    'On'
                  ) : (
                    'Off'
                  ),
              },
              {
                label: 'Change',
                kind: 'actions',
                cell: (each) => (
                  <DialogButton
                    look="quiet"
                    label="Change"
                    aria-label={`Change the address of ${each.name}`}
                    title={`The e-mail address of ${each.name}`}
                  >
                    <AddressForm of={each} />
                  </DialogButton>
                ),
              },
            ]}
          />
        )}
      </Loaded>
    </Section>
  );
}

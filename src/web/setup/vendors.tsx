import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { address } from '../addresses.js';
import { useAll } from '../api/reading.js';
import { useWrite } from '../api/writing.js';
import { useDistrict } from '../district.js';
import { NewVendor, type Vendor } from '../entry/new-vendor.js';
import { detailChanges, detailValues, VendorDetails } from '../entry/vendor-details.js';
import { CheckboxField, TextField } from '../forms/fields.js';
import { Form } from '../forms/form.js';
import { announce } from '../ui/announcement.js';
import { DialogButton, LinkButton } from '../ui/buttons.js';
import { Section } from '../ui/page.js';
import { Loaded } from '../ui/states.js';
import { changesTo } from './changes.js';
import { Parties } from './parties.js';
import { SetupPage } from './setup-page.js';

const saved = ({ number, name, active }: Vendor): ReactNode => (
  <>
    Vendor {number}, <Link href={address('/setup/vendors', { search: name })}>{name}</Link>, is saved
    {active ? '' : ', and is inactive'}.
  </>
);

function VendorForm({ of }: { of: Vendor }): ReactNode {
  const patch = useWrite('patch', '/vendors/{number}');
  const [defaults] = useState({ name: of.name, address: of.address ?? '', active: of.active, ...detailValues(of) });
  return (
    <Form
      defaults={defaults}
      send={(values) => {
        const { email: _email, tax: _tax, ach: _ach, ...changes } = changesTo(defaults, values);
        const cleared = changes.address === '' && { address: null };
        return patch({ ...changes, ...cleared, ...detailChanges(defaults, values) }, { params: { number: of.number } });
      }}
      submitLabel="Save"
      said={saved}
    >
      <TextField name="name" label="Name" width="grow" hint="Documents that are posted keep the name that they had." />
      <TextField name="address" label="Address" optional width="grow" />
      <VendorDetails />
      <CheckboxField name="active" label="Active" hint="An inactive vendor keeps its history, and is not offered." />
    </Form>
  );
}

export function VendorsPage(): ReactNode {
  const { may, accounts } = useDistrict();
  const mayManage = may('vendors:manage');
  const vendors = useAll('/vendors', {});
  const actions = mayManage && vendors.data && (
    <>
      {may('templates:read') && <LinkButton href={address('/import', { kind: 'vendors' })}>Import vendors</LinkButton>}
      <DialogButton look="primary" label="Add a vendor" title="Add a vendor" wide>
        <NewVendor vendors={vendors.data} name="" withDetails onAdded={(vendor) => announce(saved(vendor), {})} />
      </DialogButton>
    </>
  );
  return (
    <SetupPage title="Vendors" subtitle="Those whom the district orders from and pays" actions={actions}>
      <Section>
        <Loaded query={vendors}>
          {(rows) => (
            <Parties<Vendor>
              label="Vendors"
              rows={rows}
              columns={[
                { label: 'Paid by', cell: ({ ach }) => (ach ? `ACH to ${ach.accountNumber}` : 'Check') },
                mayManage &&
                  !accounts && {
                    label: 'Change',
                    kind: 'actions',
                    cell: (vendor) => (
                      <DialogButton look="quiet" label="Edit" title={`Edit vendor ${vendor.number}`} wide>
                        <VendorForm of={vendor} />
                      </DialogButton>
                    ),
                  },
              ]}
            />
          )}
        </Loaded>
      </Section>
    </SetupPage>
  );
}

import type { ReactNode } from 'react';
import { useFieldArray } from 'react-hook-form';
import { useRead } from '../api/reading.js';
import { useReplace } from '../api/replacing.js';
import type { Answer } from '../api/types.js';
import { useDistrict } from '../district.js';
import { Fields } from '../forms/field.js';
import { AmountField, SelectField, TextField } from '../forms/fields.js';
import { Form, filled } from '../forms/form.js';
import { Lines } from '../forms/lines.js';
import { Button, DialogButton } from '../ui/buttons.js';
import { Facts, Page, Section } from '../ui/page.js';
import type { Choice } from '../ui/pickers.js';
import { Loaded, together } from '../ui/states.js';
import { amountColumn, Table } from '../ui/table.js';
import { useTabs } from '../ui/tabs.js';
import { showName } from '../words.js';

type Rules = Answer<'/approval-rules'>;
type Rule = Rules['rules'][number];
type Choices = Answer<'/approval-choices'>;

const BETWEEN = '; ';
const listOf = (text: string): string[] | undefined => {
  const parts = text.split(';').map((part) => part.trim());
  return text.trim() ? parts.filter(Boolean) : undefined;
};

const valuesOf = ({ type, over = '', accounts, steps }: Rule) => ({
  type,
  over,
  steps,
  accounts: { include: accounts?.include?.join(BETWEEN) ?? '', exclude: accounts?.exclude?.join(BETWEEN) ?? '' },
});

function ruleOf({ accounts, ...rest }: ReturnType<typeof valuesOf>): Rule {
  const [include, exclude] = [listOf(accounts.include), listOf(accounts.exclude)];
  return filled({ ...rest, accounts: (include ?? exclude) && { include, exclude } });
}

function RuleFields({ types, roles }: Choices): ReactNode {
  const { fields, append, remove, swap } = useFieldArray({ name: 'rules', keyName: 'rowKey' });
  const typeChoices = types.map(({ type, label }): Choice => [type, label]);
  const roleChoices = roles.map((role): Choice => [role, showName(role)]);
  return (
    <>
      {fields.map(({ rowKey }, index) => (
        <fieldset key={rowKey} className="rule">
          <legend>Rule {index + 1}</legend>
          <Fields>
            <SelectField name={`rules.${index}.type`} label="Hold each" choices={typeChoices} />
            <AmountField name={`rules.${index}.over`} label="Only over" optional />
            <TextField
              name={`rules.${index}.accounts.include`}
              label="Only on accounts"
              optional
              hint="Such as fund:006; opu:001"
            />
            <TextField name={`rules.${index}.accounts.exclude`} label="But not on" optional />
          </Fields>
          <Lines
            name={`rules.${index}.steps`}
            noun="step"
            blank={{ role: 'treasurer' }}
            columns={[
              { key: 'role', label: 'Approved by', field: (props) => <SelectField {...props} choices={roleChoices} /> },
            ]}
          />
          <div className="row">
            {index > 0 && (
              <Button look="quiet" onClick={() => swap(index, index - 1)}>
                Move rule {index + 1} up
              </Button>
            )}
            <Button look="quiet" onClick={() => remove(index)}>
              Remove rule {index + 1}
            </Button>
          </div>
        </fieldset>
      ))}
      <div>
        <Button onClick={() => append(valuesOf({ type: 'requisition', steps: [{ role: 'approver' }] }))}>
          + Add a rule
        </Button>
      </div>
    </>
  );
}

function RulesForm({ stored, choices }: { stored: Rules; choices: Choices }): ReactNode {
  const put = useReplace('/approval-rules', stored);
  return (
    <Form
      defaults={{ rules: stored.rules.map(valuesOf) }}
      send={({ rules }) => put({ rules: rules.map(ruleOf) })}
      submitLabel="Save the rules"
      said={() => 'The rules are saved. Requests that are pending keep their steps.'}
    >
      <RuleFields {...choices} />
    </Form>
  );
}

function accountsInWords({ accounts: { include = [], exclude = [] } = {} }: Rule): string {
  const on = include.join(BETWEEN) || 'Any';
  return exclude.length > 0 ? `${on}, but not ${exclude.join(BETWEEN)}` : on;
}

function RulesSection({ stored, choices }: { stored: Rules; choices: Choices }): ReactNode {
  const change = useDistrict().may('approvals:manage') && (
    <DialogButton wide label="Change the rules" title="Approval rules">
      <RulesForm stored={stored} choices={choices} />
    </DialogButton>
  );
  return (
    <Section title="What is held for approval" note="The first rule that matches wins." actions={change}>
      <Table<Rule>
        label="Approval rules"
        rows={stored.rules}
        empty="There is no rule, so only requisitions wait, and for the treasurer."
        columns={[
          { label: 'What', cell: ({ type }) => choices.types.find((each) => each.type === type)?.label ?? type },
          amountColumn('Over', ({ over }) => over, { total: false }),
          { label: 'Accounts', cell: accountsInWords },
          { label: 'Approved by', cell: ({ steps }) => steps.map(({ role }) => showName(role)).join(', then ') },
        ]}
      />
    </Section>
  );
}

function NextOrderForm({ stored }: { stored: Answer<'/order-numbers'> }): ReactNode {
  const put = useReplace('/order-numbers', stored);
  return (
    <Form
      defaults={stored}
      send={(values) => put(values)}
      submitLabel="Save"
      said={({ next }) => `Orders go on from ${next}.`}
    >
      <TextField name="next" label="Next order number" width="grow" hint="Numbers that are already used are skipped." />
    </Form>
  );
}

function OrderNumbers(): ReactNode {
  const { may } = useDistrict();
  return (
    <Loaded query={useRead('/order-numbers', {})}>
      {(stored) => (
        <Section
          title="Order numbers"
          note="A requisition takes the next one when it is approved."
          actions={
            may('orders:post') && (
              <DialogButton label="Set the next number" title="Next order number">
                <NextOrderForm stored={stored} />
              </DialogButton>
            )
          }
        >
          <Facts facts={{ Next: stored.next }} />
        </Section>
      )}
    </Loaded>
  );
}

export function RulesPage(): ReactNode {
  const { may } = useDistrict();
  const read = together({ stored: useRead('/approval-rules', {}), choices: useRead('/approval-choices', {}) });
  return (
    <Page title="Approval rules" tabs={useTabs()}>
      <Loaded query={read}>{(both) => <RulesSection {...both} />}</Loaded>
      {may('requisitions:read') && <OrderNumbers />}
    </Page>
  );
}

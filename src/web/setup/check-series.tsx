import type { ReactNode } from 'react';
import type { GlCode } from '../../core/gl-codes.js';
import { useAll } from '../api/reading.js';
import { useReplace } from '../api/replacing.js';
import type { Item } from '../api/types.js';
import { useDistrict } from '../district.js';
import { TextField } from '../forms/fields.js';
import { Form } from '../forms/form.js';
import { DialogButton } from '../ui/buttons.js';
import { Section } from '../ui/page.js';
import { Loaded } from '../ui/states.js';
import { Table } from '../ui/table.js';

type Row = GlCode & { series: Item<'/check-numbers'> | undefined };

const validateNumber = (text: string): string | undefined =>
  /^\d{1,12}$/.test(text.trim()) ? undefined : 'Write up to 12 digits, such as 1001.';

export function SeriesForm({
  of: { code: bank, name, series },
}: {
  of: Pick<Row, 'code' | 'name' | 'series'>;
}): ReactNode {
  const put = useReplace('/check-numbers/{bank}', series);
  return (
    <Form
      defaults={{ next: series?.next ?? '' }}
      send={(values) => put(values, { params: { bank } })}
      submitLabel="Save"
      said={({ next }) => `Checks on ${name} go on from ${next}.`}
    >
      <TextField
        name="next"
        label="Number on the next blank check"
        width="grow"
        inputMode="numeric"
        validate={validateNumber}
        hint="Numbers that are already used are skipped."
      />
    </Form>
  );
}

export function CheckSeries({ banks }: { banks: readonly GlCode[] }): ReactNode {
  const { may, accounts } = useDistrict();
  return (
    <Section title="Check numbers" note="A check that pays invoices takes its bank’s next free number.">
      <Loaded query={useAll('/check-numbers', {})}>
        {(all) => (
          <Table<Row>
            label="Check numbers"
            rows={banks.map((bank) => ({ ...bank, series: all.find((each) => each.bank === bank.code) }))}
            keyOf={({ code }) => code}
            columns={[
              { label: 'Bank', cell: ({ code, name }) => `${code} ${name}` },
              {
                label: 'Next check',
                kind: 'code',
                cell: ({ series }) => series?.next ?? <span className="muted">Not set</span>,
              },
              may('payments:post') &&
                !accounts && {
                  label: 'Change',
                  kind: 'actions',
                  cell: (row) => (
                    <DialogButton
                      look="quiet"
                      label="Set"
                      aria-label={`Set the next check of ${row.code}`}
                      title={`Next check on ${row.name}`}
                    >
                      <SeriesForm of={row} />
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

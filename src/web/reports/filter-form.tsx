// The account filter as a grid: a row for each selector, and a column for each dimension.
import type { ReactNode } from 'react';
import { DIMENSIONS } from '../../core/account-codes.js';
import { SelectField, TextField } from '../forms/fields.js';
import { Form } from '../forms/form.js';
import { type LineColumn, Lines } from '../forms/lines.js';
import { showName } from '../words.js';
import type { Scope } from './scope.js';

type Selector = Record<string, string>;
const SIDES = ['include', 'exclude'] as const;

const showDimension = (name: string): string => (/^(scc|opu)$/.test(name) ? name.toUpperCase() : showName(name));

/** `fund:4*,object:510..549`, in words. */
export const showSelector = (selector: string): string =>
  selector.replace(/,?([a-z]+):/gi, (_all, name: string, at: number) => `${at > 0 ? ', ' : ''}${showDimension(name)} `);

/** A dimension that a selector holds to two patterns shows both, with a comma between. */
function rowOf(side: string, selector: string): Selector {
  const conditions = selector.split(',').map((each) => each.trim().split(':'));
  const patternsOf = (dimension: string): string =>
    conditions.flatMap(([name, pattern]) => (name?.toLowerCase() === dimension ? [pattern] : [])).join(',');
  return { side, ...Object.fromEntries(DIMENSIONS.map((dimension) => [dimension, patternsOf(dimension)])) };
}

const conditionsOf = (dimension: string, patterns = ''): string[] =>
  (patterns.match(/[^,\s]+/g) ?? []).map((pattern) => `${dimension}:${pattern}`);

const COLUMNS: LineColumn[] = [
  {
    key: 'side',
    label: 'Accounts',
    width: 'short',
    field: (props) => (
      <SelectField
        {...props}
        choices={[
          ['include', 'Show'],
          ['exclude', 'Leave out'],
        ]}
      />
    ),
  },
  ...DIMENSIONS.map(
    (dimension): LineColumn => ({
      key: dimension,
      label: showDimension(dimension),
      field: (props) => <TextField {...props} optional />,
    }),
  ),
];

export function FilterForm({ scope, onDone }: { scope: Scope; onDone(scope: Scope): void }): ReactNode {
  const blank = rowOf('include', '');
  const given = SIDES.flatMap((side) => (scope[side] ?? []).map((selector) => rowOf(side, selector)));
  async function read({ rows }: { rows: Selector[] }): Promise<Scope> {
    const selectorsOn = (side: string): string[] =>
      rows
        .filter((row) => row.side === side)
        .map((row) => DIMENSIONS.flatMap((dimension) => conditionsOf(dimension, row[dimension])).join(','))
        .filter(Boolean);
    return { include: selectorsOn('include'), exclude: selectorsOn('exclude') };
  }
  return (
    <Form defaults={{ rows: given.length > 0 ? given : [blank] }} send={read} submitLabel="Apply" onDone={onDone}>
      <p className="muted">
        An account must match everything in a row. Write a code (<code>001</code>), a range (<code>510..549</code>), or
        a pattern: <code>*</code> for any characters, <code>%</code> for one, <code>#</code> for a digit and{' '}
        <code>@</code> for a letter.
      </p>
      <div className="selectors">
        <Lines name="rows" noun="row" columns={COLUMNS} blank={blank} />
      </div>
    </Form>
  );
}

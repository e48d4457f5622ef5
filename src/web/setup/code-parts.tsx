// What a district's code lists and the installation's have in common.
import type { ReactNode } from 'react';
import { WIDTHS } from '../../core/account-codes.js';
import { useView } from '../addresses.js';
import type { Item, Params } from '../api/types.js';
import { Fields } from '../forms/field.js';
import { TextField } from '../forms/fields.js';
import { Picker } from '../ui/pickers.js';
import { Loaded } from '../ui/states.js';
import { SearchedTable } from './searched-table.js';

export type List = Params<'/code-lists/{list}'>['list'];
export type Code = Item<'/code-lists/{list}'>;

export const LISTS: Record<List, string> = {
  fund: 'Funds',
  function: 'Functions',
  object: 'Objects',
  receipt: 'Receipts',
};

export const SOURCES: Record<Code['source'], string> = {
  'model-written': 'Starting list',
  installation: 'The installation',
  district: 'This district',
};

export function useList(): List {
  const asked = useView().get('list');
  return (Object.keys(LISTS) as List[]).find((each) => each === asked) ?? 'fund';
}

export interface CodeProps {
  list: List;
  /** The one to rename. */
  of?: Code;
  others?: readonly Code[];
}

/** Adding and renaming are one request, so a new code must not be one of `others`. */
export function CodeFields({ list, of, others = [] }: CodeProps): ReactNode {
  function validateCode(text: string): string | undefined {
    const taken = others.find(({ code }) => code === text.trim());
    if (taken) return `${taken.code} is “${taken.name}” already. Rename that, or choose another code.`;
    return new RegExp(`^\\d{${WIDTHS[list]}}$`).test(text.trim()) ? undefined : `Write all ${WIDTHS[list]} digits.`;
  }
  return (
    <Fields>
      {!of && <TextField name="value" label="Code" width="short" inputMode="numeric" validate={validateCode} />}
      <TextField name="name" label="Name" width="grow" />
    </Fields>
  );
}

interface TableProps {
  codes: { data: Code[] | undefined; error: unknown; refetch(): unknown };
  actions?(code: Code): ReactNode;
}

export function CodeTable({ codes, actions }: TableProps): ReactNode {
  const [view, list] = [useView(), useList()];
  return (
    <SearchedTable<Code>
      label={LISTS[list]}
      rows={codes.data ?? []}
      keyOf={({ code }) => list + code}
      textOf={({ code, name }) => `${code} ${name}`}
      placeholder="Words of a code or name"
      empty={<Loaded query={codes}>{() => 'This list is empty.'}</Loaded>}
      columns={[
        { label: 'Code', kind: 'code', cell: ({ code }) => code },
        { label: 'Name', cell: ({ name }) => name },
        { label: 'From', cell: ({ source }) => SOURCES[source] },
        actions ? { label: 'Change', kind: 'actions', cell: actions } : false,
      ]}
    >
      <Picker
        label="List"
        value={list}
        choices={Object.entries(LISTS)}
        onChange={(to) => view.set({ list: to, search: '' })}
      />
    </SearchedTable>
  );
}

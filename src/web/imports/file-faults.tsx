import { type ReactNode, useMemo, useState } from 'react';
import { groupBy } from '../../core/collections.js';
import { counted } from '../../core/plurals.js';
import { causeOf, type Fault, saveFile } from '../api/request.js';
import { Button } from '../ui/buttons.js';
import { useInParts } from '../ui/in-parts.js';
import { Notice } from '../ui/notices.js';
import { type Choice, Picker } from '../ui/pickers.js';
import { More } from '../ui/states.js';
import { type Column, Table } from '../ui/table.js';

interface Placed {
  row: string;
  column: string;
  cause: string;
  remedy: string;
}

function placed(fault: Fault): Placed {
  const { path, remedy = '' } = fault;
  const [, row = '', column = ''] = /^row (\d+)(?:, (.*))?$/.exec(path) ?? [];
  const cause = causeOf(fault).replace(`In ${path}: `, '');
  return { row: row === '0' ? '' : row, column: column || (row ? 'Whole row' : 'Whole file'), cause, remedy };
}

const COLUMNS: Column<Placed>[] = [
  { label: 'Row', kind: 'code', cell: ({ row }) => row },
  { label: 'Column', kind: 'code', cell: ({ column }) => column },
  { label: 'What is wrong', cell: ({ cause }) => cause },
  { label: 'What to do', cell: ({ remedy }) => remedy },
];

function FaultTable({ faults }: { faults: readonly Placed[] }): ReactNode {
  const parts = useInParts(faults, 25);
  return (
    <>
      <Table label="Faults in the file" columns={COLUMNS} rows={parts.rows} />
      <More of={parts} />
    </>
  );
}

export function FileFaults({ of, fileName }: { of: readonly Fault[]; fileName: string }): ReactNode {
  const all = useMemo(() => of.map(placed), [of]);
  const byColumn = useMemo(() => groupBy(all, (fault) => fault.column), [all]);
  const [column, setColumn] = useState('');
  const choices = [...byColumn].map(([name, own]): Choice => [name, `${name} (${counted(own.length, 'fault')})`]);
  const rows = new Set(all.map(({ row }) => row).filter(Boolean)).size;
  const save = (): void => saveFile(new Blob(of.map(({ message }) => `${message}\r\n`)), `${fileName} faults.txt`);
  return (
    <>
      <Notice tone="bad">
        Nothing was stored. The file has {counted(all.length, 'fault')}
        {rows > 0 && ` in ${counted(rows, 'row')}`}. Correct it, save it, and choose it again.
      </Notice>
      {all.length > 10 && (
        <div className="row">
          <Picker label="Show" value={column} onChange={setColumn} choices={[['', 'Every column'], ...choices]} />
          <Button onClick={save}>Download the list</Button>
        </div>
      )}
      <FaultTable key={column} faults={byColumn.get(column) ?? all} />
    </>
  );
}

// Bars that stand in their tables, beside the figures that they draw.
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { reportAddress } from '../addresses.js';
import { type Line, linesOf } from '../reports/sheet.js';
import { centsOf } from '../ui/amount.js';
import { Section } from '../ui/page.js';
import { Loaded } from '../ui/states.js';
import { type Column, Table } from '../ui/table.js';
import { textOf, useFigures } from './figures.js';

const FUND: Column<Line> = {
  label: 'Fund',
  cell: (line) => `${textOf(line, 'account')} ${textOf(line, 'description')}`,
};

const centsIn = (line: Line, key: string): number => centsOf(textOf(line, key));

/** Each part is a share of the whole, and none is drawn below zero. */
function Bar({ parts, whole, track }: { parts: Record<string, number>; whole: number; track?: boolean }): ReactNode {
  return (
    <div className={track ? 'bar track' : 'bar'} aria-hidden>
      {Object.entries(parts).map(
        ([name, part]) =>
          part > 0 && (
            <span
              key={name}
              className={name}
              style={{ width: `${Math.min(100, (100 * part) / Math.max(whole, 1))}%` }}
            />
          ),
      )}
    </div>
  );
}

export function CashByFund({ period }: { period: string }): ReactNode {
  const { query, column } = useFigures('fndcash', { period });
  return (
    <Section
      title="Cash by fund"
      note="Fund balances, the largest first"
      actions={<Link href={reportAddress('finsumm', { period })}>FINSUMM</Link>}
    >
      <Loaded query={query}>
        {(report) => {
          const balance = (line: Line): number => centsIn(line, 'fundBalance');
          const funds = linesOf(report)
            .filter(balance)
            .sort((left, right) => balance(right) - balance(left));
          const most = Math.max(...funds.map(balance));
          return (
            <Table
              label="Cash by fund"
              rows={funds}
              empty="No fund has a balance yet. Import the opening balances, or enter a receipt."
              columns={[
                FUND,
                { label: 'Size', cell: (line) => <Bar parts={{ solid: balance(line) }} whole={most} /> },
                column('Balance', 'fundBalance'),
              ]}
            />
          );
        }}
      </Loaded>
    </Section>
  );
}

function spent(line: Line): ReactNode {
  const [expendable, expended, encumbered] = [
    centsIn(line, 'expendable'),
    centsIn(line, 'fytdExpended'),
    centsIn(line, 'encumbered'),
  ];
  const percent = textOf(line, 'percentUsed');
  return (
    <div className="used">
      <Bar track parts={{ solid: expended, hatched: encumbered }} whole={Math.max(expendable, expended + encumbered)} />
      <span className={expended + encumbered > expendable ? 'amount negative' : 'amount'}>
        {percent ? `${percent}%` : 'No budget'}
      </span>
    </div>
  );
}

export function SpendingByFund({ period }: { period: string }): ReactNode {
  const { query, column } = useFigures('fndexp', { period });
  const isActive = (line: Line): boolean =>
    ['expendable', 'fytdExpended', 'encumbered'].some((key) => centsIn(line, key));
  return (
    <Section
      title="Spending against budget"
      note="Solid is expended, and hatched is encumbered"
      actions={<Link href={reportAddress('appsum', { period, groupBy: 'fund' })}>APPSUM</Link>}
    >
      <Loaded query={query}>
        {(report) => (
          <Table
            label="Spending against budget"
            rows={linesOf(report).filter(isActive)}
            empty="This year has no budget and no spending yet."
            columns={[FUND, { label: 'Used', cell: spent }, column('Left', 'unencumbered')]}
          />
        )}
      </Loaded>
    </Section>
  );
}

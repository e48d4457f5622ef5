// Finding the table in a bank's CSV or xlsx download, and its date and amounts. Every other column is kept as text.
import type { Fault, Warning } from '../../../core/errors.js';
import type { Cents } from '../../../core/money.js';
import { readDate } from '../../../core/written-dates.js';
import { exactCents, markOf, readNumber } from '../../../core/written-numbers.js';
import { wordsOf } from '../../../platform/tables/column-values.js';
import { type ColumnSpec, normalised } from '../../../platform/tables/columns.js';
import type { Grid, GridCell } from '../../../platform/tables/grid.js';
import { headerRows, type Layout, labelsOf, UNUSED } from '../../../platform/tables/layout.js';
import { rowsBelow } from '../../../platform/tables/merged-cells.js';
import { gridsOf, readTable } from '../../../platform/tables/read-table.js';
import { refuseHeadings } from '../../../platform/tables/refusals.js';
import { newReaders, Row, type RowContext, textOf } from '../../../platform/tables/row.js';
import { isEmpty } from '../../../platform/tables/row-kinds.js';
import { useHeaded } from './layout.js';
import type { ColumnUse } from './statement.js';

export interface Column {
  place: number;
  heading: string;
  /** The heading, as `wordsOf` gives it. */
  words: string;
  use: ColumnUse;
  /** A layout gave its use, so none is guessed. */
  isSaid?: boolean;
}

export interface SheetRow {
  number: number;
  texts: string[];
  /** Reads a cell by its key in `Places`, or by its place. */
  cells: Row<string>;
}

type Places = Partial<Record<'date' | 'amount' | 'debit' | 'credit', number>>;

export interface Sheet {
  columns: Column[];
  places: Places;
  rows: SheetRow[];
  /** Titles, summaries, captions and totals. */
  others: (Omit<SheetRow, 'cells'> & { isAbove: boolean })[];
  faults: Fault[];
  warnings: Warning[];
}

export const isDate = (text: string): boolean =>
  text.length < 50 && /\d\D*\d\D*\d/.test(text) && 'value' in readDate(text);

export function figureOf(text: string): Cents | undefined {
  if (text.length > 40 || !/\d/.test(text)) return undefined;
  const reading = readNumber(text, { mark: markOf(text) ?? '.', credit: 'positive' });
  return 'value' in reading ? exactCents(reading.value) : undefined;
}

/** Of several dates, the day of posting is the one wanted. */
const DATES = [
  /^date$/,
  /^posteddate$/,
  /^postingdate$/,
  /^postdate$/,
  /^dateposted$/,
  /^asofdate$/,
  /^processeddate$/,
  /^transactiondate$/,
  /^effectivedate$/,
];
const OTHER_DATES = [/post|book|clear|complete/, /^(?!.*(settle|value|due|statement|issue)).*date/, /./];
const OUT = /\b(debits?|dr|withdraw\w*|out$|outflows?|subtractions?|payments?|charges|spent|decrease)\b/;
const IN = /\b(credits?|cr|deposits?|in$|inflows?|additions?|receipts|received|increase)\b/;
const ASIDE = /\b(bal|balance|original|foreign|fees?|float|count|number|no|id|code|type|ref|reference|rate|limit)\b/;

/** Its headings say which column is which where they can, and its values where they cannot. */
function placesIn(headings: readonly string[], below: readonly string[][], isStrict: boolean): Places | undefined {
  const all = headings.map((heading, place) => {
    const values = below.map((texts) => texts[place] ?? '').filter((text) => /[^-\s]/.test(text));
    return { place, values, name: normalised(heading), words: wordsOf(heading) };
  });
  type Seen = (typeof all)[number];
  const named = (among: readonly Seen[], patterns: readonly RegExp[]): Seen | undefined =>
    patterns.flatMap((pattern) => among.filter(({ name }) => pattern.test(name)))[0];
  const holds = ({ values }: Seen, test: (text: string) => boolean): boolean =>
    values.filter(test).length * 2 >= values.length;
  const only = (among: readonly Seen[]): Seen | undefined => (among.length === 1 ? among[0] : undefined);

  const dated = all.filter((each) => {
    const isHeaded = /\b(date|dt|posted)\b/.test(each.words);
    return each.values.length > 0 && holds(each, (text) => isDate(text) && (isHeaded || !/^[\d.]+$/.test(text)));
  });
  const date = named(all, DATES) ?? (isStrict ? undefined : named(dated, OTHER_DATES));
  if (!date) return undefined;

  const figures = all.filter(
    (each) => each !== date && each.name !== '' && !ASIDE.test(each.words) && holds(each, (text) => /\d/.test(text)),
  );
  const money = figures.filter((each) => holds(each, (text) => figureOf(text) !== undefined || /^\W*\d/.test(text)));
  const sided = (own: RegExp, other: RegExp): Seen | undefined => {
    const among = money.filter((each) => own.test(each.words) && !other.test(each.words) && !dated.includes(each));
    return (
      only(among) ??
      named(among, [/^(debit|credit)s?$/, /^(withdrawal|deposit)s?$/, /^(money|paid)(in|out)$/, /amount/])
    );
  };
  const [debit, credit] = [sided(OUT, IN), sided(IN, OUT)];
  const rest = money.filter((each) => each !== debit && each !== credit && !dated.includes(each));
  const withCents = rest.filter(({ values }) => values.some((text) => /[.,]\d\d?\b/.test(text)));
  const amount =
    named(all, [/^amount$/, /^transactionamount$/, /^amountusd$/]) ??
    named(rest, [/^net(amount)?$/]) ??
    (debit || credit
      ? undefined
      : (only(rest.filter(({ words }) => /\b(amount|amt)\b/.test(words))) ?? (isStrict ? undefined : only(withCents))));
  if (!(amount || debit || credit)) return undefined;
  const isPair = !amount || (debit && credit && debit.values.length + credit.values.length > 0);
  return isPair
    ? { date: date.place, debit: debit?.place, credit: credit?.place }
    : { date: date.place, amount: amount.place };
}

interface Found {
  grid: Grid;
  row: number;
  places: Places;
  /** With a layout: what it calls each column, and by place what it says that the column is. */
  labels?: string[];
  said?: ReadonlyMap<number, string>;
}

/** What the layout leaves unsaid of the date and the amounts is found as usual, among the other columns. */
function findLaidOut(grids: readonly Grid[], layout: Layout): Found | undefined {
  const [header] = headerRows(grids, layout);
  if (!header) return undefined;
  const { grid, row, cells, said } = header;
  const placeOf = (use: ColumnUse): number | undefined =>
    [...said].find(([, heading]) => useHeaded(heading) === use)?.[0];
  const [date, amount, debit, credit] = (['date', 'amount', 'money-out', 'money-in'] as const).map(placeOf);
  const isMoney = (place: number): boolean => [date, amount, debit, credit].includes(place);
  const below = grid.top
    .slice(row + 1)
    .map((each) => each.map((cell, place) => (said.has(place) && !isMoney(place) ? '' : textOf(cell))));
  const headings = cells.map((cell, place) => (isMoney(place) ? said.get(place) : said.has(place) ? '' : cell) ?? '');
  const usual = placesIn(
    headings,
    below.filter((texts) => texts.filter(Boolean).length > 1),
    false,
  );
  const isPair = (debit ?? credit) !== undefined;
  const money = isPair
    ? { debit: debit ?? usual?.debit, credit: credit ?? usual?.credit }
    : amount === undefined
      ? usual
      : { amount };
  const places: Places = { ...money, date: date ?? usual?.date };
  if (money && places.date !== undefined) return { grid, row, places, labels: labelsOf(cells), said };
  return refuseHeadings('Date, Amount', {
    cause: `The layout "${layout.name}" does not say which columns hold the date and the amount.`,
    remedy: 'Choose a Date, and either an Amount or Money Out and Money In.',
  });
}

function findTable(grids: readonly Grid[]): Found | undefined {
  const tops = grids.map((grid) => ({ grid, top: grid.top.map((cells) => cells.map(textOf)) }));
  for (const isStrict of [true, false]) {
    for (const { grid, top } of tops) {
      for (const [row, headings] of top.entries()) {
        if (!isStrict && headings.some((text) => isDate(text) || figureOf(text) !== undefined)) continue;
        if (isStrict && !headings.some((text) => /date/i.test(text))) continue;
        const below = top.slice(row + 1).filter((texts) => texts.filter(Boolean).length > 1);
        // A title has the real header below it, where a header has a transaction.
        if (!isStrict && !below[0]?.some((text) => /\d/.test(text))) continue;
        const places = placesIn(headings, below, isStrict);
        if (places) return { grid, row, places };
      }
    }
  }
  return undefined;
}

/** Banks have several ways to write nothing, and some give a second date after the one of posting. */
const plain = (cell: GridCell): GridCell =>
  typeof cell === 'string' ? cell.replace(/^\s*(null|n\/a|no description)\s*$|(?<=^[\d/]{6,10}) as of .*/i, '') : cell;

/** Beside Money Out and Money In, an Amount is not read. */
function otherUse(heading: string | undefined): ColumnUse {
  const use = useHeaded(heading) ?? 'unused';
  return use === 'amount' ? 'unused' : use;
}

export async function readSheet(bytes: Buffer, layout?: Layout): Promise<Sheet> {
  const grids = await gridsOf(bytes);
  const found = layout ? findLaidOut(grids, layout) : findTable(grids);
  const { places = {}, row: headerRow = 0, labels, said } = found ?? {};
  const figurePlaces = [places.amount, places.debit, places.credit].filter((place) => place !== undefined);
  const grid = found
    ? [...found.grid.top.slice(0, headerRow + 1), ...rowsBelow(found.grid, headerRow, figurePlaces)]
    : [];
  const headings = labels ?? (grid[headerRow] ?? []).map(textOf);
  const headed = (place: number | undefined, name: string): ColumnSpec => ({
    names: [layout ? `place ${place}` : (headings[place ?? -1] ?? name)],
  });
  // The date is given twice, since a row with two keys is never taken for a total, as a payment to Total Supply might be.
  const columns: Record<string, ColumnSpec> = { date: headed(places.date, 'Date') };
  if (found) columns.day = headed(places.date, 'Date');
  for (const key of ['debit', 'credit', 'amount'] as const)
    if (places[key] !== undefined || (!found && key === 'amount'))
      columns[key] = { ...headed(places[key], 'Amount'), figures: true };
  const byPlace = layout && {
    ...layout,
    columns: headings.flatMap((heading, place) =>
      said?.has(place) || Object.values(places).includes(place) ? [{ heading, use: `place ${place}` }] : [],
    ),
  };
  // Where no table was found, this says what the file lacks.
  const table = await readTable(bytes, { columns, layout: byPlace });

  const context: RowContext<string> = {
    ...newReaders(),
    ...table,
    placeOf: (key) => (/^\d+$/.test(key) ? Number(key) : table.placeOf(key)),
    headingOf: (key) =>
      /^\d+$/.test(key) ? headings[Number(key)] || `column ${Number(key) + 1}` : table.headingOf(key),
  };
  const rows = table.rows.map(({ number }) => {
    const cells = (grid[number - 1] ?? []).map((cell, place) => (said?.get(place) === UNUSED ? '' : plain(cell)));
    return { number, texts: cells.map(textOf), cells: new Row(number, cells, context) };
  });
  const taken = new Set([headerRow + 1, ...rows.map(({ number }) => number)]);
  const others = grid.flatMap((cells, index) => {
    const texts = taken.has(index + 1) ? [] : cells.map(textOf);
    return isEmpty(texts) ? [] : [{ number: index + 1, texts, isAbove: index < headerRow }];
  });
  const uses = new Map<number | undefined, ColumnUse>([
    [places.date, 'date'],
    [places.amount, 'amount'],
    [places.debit, 'money-out'],
    [places.credit, 'money-in'],
  ]);
  return {
    columns: headings.map((heading, place) => ({
      place,
      heading: heading || `column ${place + 1}`,
      words: wordsOf((said?.get(place) ?? heading).replaceAll('#', ' number ')),
      use: uses.get(place) ?? otherUse(said?.get(place)),
      isSaid: said?.has(place),
    })),
    places,
    rows,
    others,
    faults: table.faults,
    warnings: table.warnings.filter(({ code }) => code !== 'IGNORED_COLUMN'),
  };
}

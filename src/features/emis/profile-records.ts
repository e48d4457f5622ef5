// The district's and its buildings' profiles as DN records, one for each attribute.
import { groupBy, sortedBy } from '../../core/collections.js';
import { formatAmount, parseAmount, sum } from '../../core/money.js';
import type { Books } from '../../ledger/books.js';
import { requireUnit } from '../../ledger/district.js';
import type { QcRecord } from './layouts.js';
import { buildingProfiles, findDistrictProfile } from './profiles.js';

export const BUILDING_ATTRIBUTES = {
  squareFeet: 'BLDGSQFEET',
  lunchroomPercent: 'LUNCHRMPCT',
  transportPercent: 'TRANSPTPCT',
} as const;
export const DISTRICT_ATTRIBUTES = { centralOfficeSquareFeet: 'CENOFFSQFT', itcIrn: 'INFOTECIRN' } as const;

function recordOf(irn: string, attribute: string, figures: readonly (string | number)[], text = ''): QcRecord {
  // A figure with two decimals is added as an amount is, in hundredths.
  const number = formatAmount(sum(figures.map((figure) => parseAmount(String(figure)))));
  return {
    kind: 'profile',
    subject: `${irn}-${attribute}`,
    values: { irn, attribute, date: '00000000', text, number },
  };
}

/** The state knows a building by its IRN, so units that share one are added together. */
export function profileRecords(books: Books, fiscalYear: number, units: readonly QcRecord[]): QcRecord[] {
  const irnOf = ({ opu }: { opu: string }): string =>
    String(units.find(({ subject }) => subject === opu)?.values.irn ?? requireUnit(books.db, opu).irn);
  const records = [...groupBy(buildingProfiles(fiscalYear).all(books.db), irnOf)].flatMap(([irn, own]) =>
    Object.entries(BUILDING_ATTRIBUTES).map(([field, attribute]) =>
      recordOf(
        irn,
        attribute,
        own.map((building) => building[field as keyof typeof BUILDING_ATTRIBUTES]),
      ),
    ),
  );
  const { irn } = books.district;
  const own = findDistrictProfile(books, fiscalYear);
  if (own) records.push(recordOf(irn, DISTRICT_ATTRIBUTES.centralOfficeSquareFeet, [own.centralOfficeSquareFeet]));
  if (own?.itcIrn) records.push(recordOf(irn, DISTRICT_ATTRIBUTES.itcIrn, [], own.itcIrn));
  return sortedBy(records, ({ subject }) => subject);
}

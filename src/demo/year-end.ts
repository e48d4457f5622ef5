// What the H collection needs besides the books.
import { putCase } from '../features/emis/cases.js';
import { putBuilding, putDistrictProfile } from '../features/emis/profiles.js';
import type { Story } from './story.js';

const BUILDINGS = [
  { opu: '001', squareFeet: 68_400, transportPercent: '44.5', lunchroomPercent: '41' },
  { opu: '002', squareFeet: 57_900, transportPercent: '30', lunchroomPercent: '26.5' },
  { opu: '003', squareFeet: 112_300, transportPercent: '25.5', lunchroomPercent: '32.5' },
];

export function planFiling(story: Story): void {
  const { fiscalYear } = story;
  story.on(story.day(6, 30), async (submit) => {
    await submit(putDistrictProfile, { fiscalYear, centralOfficeSquareFeet: 4200, itcIrn: '000099' });
    for (const building of BUILDINGS) await submit(putBuilding, { fiscalYear, ...building });
    await submit(putCase, {
      fiscalYear,
      number: `${fiscalYear - 2}-CV-0417`,
      court: 'Nowhere County Common Pleas',
      parties: [
        { type: 'P', name: 'Board of Education' },
        { type: 'D', name: 'Leaky Roofs, Inc.' },
      ],
      capacity: 'P',
      expenseToDate: '21480.00',
      expenseThisYear: '12930.00',
      description:
        "The board seeks the cost of replacing the middle school gymnasium's roof, which failed under warranty.",
    });
  });
}

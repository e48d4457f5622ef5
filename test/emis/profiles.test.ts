import { expect, test } from 'vitest';
import { smallDistrict } from '../support/district.js';

test("the district's profile carries into later years, until one has its own", async () => {
  const d = await smallDistrict();
  const first = { centralOfficeSquareFeet: 4200, itcIrn: '000099' };
  await d.put('/emis/h/2026/profile', first);
  expect(await d.get('/emis/h/2028/profile')).toEqual(first);
  expect((await d.report('profiles', '2027-06')).rows).toMatchObject([{ squareFeet: '4200', itcIrn: '000099' }]);
  await d.put('/emis/h/2027/profile', { centralOfficeSquareFeet: 5000 });
  expect(await d.get('/emis/h/2028/profile')).toEqual({ centralOfficeSquareFeet: 5000 });
  expect(await d.get('/emis/h/2026/profile')).toEqual(first);
  for (const year of [2025, 2029]) await d.refused('NOT_FOUND', `GET /emis/h/${year}/profile`);
});

import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { COOKS, GENERAL, lines, MEALS, SUPPLIES, smallDistrict, TAXES, TEACHERS } from '../support/district.js';

/** A temporary budget for 2027, and a draft that replaces two of its three figures. */
async function drafted() {
  const d = await smallDistrict();
  const temporary = { [SUPPLIES]: '300.00', [TEACHERS]: '1000.00', [TAXES]: '2000.00' };
  await d.post('/budgets', { date: '2026-07-01', kind: 'initial', lines: lines(temporary) });
  const draft = { [SUPPLIES]: '1200.00', [COOKS]: '50.00', [TAXES]: '5000.00', [MEALS]: '70.00' };
  await d.put('/budget-drafts/2027', { lines: lines(draft) });
  return d;
}

test('the certificates and the resolution show a draft as they will once it is applied', async () => {
  const d = await drafted();
  const all = (draft) =>
    Promise.all(
      Object.entries({ appres: '2026-07', certbal: '2026-06', amdcert: '2026-07' }).map(async ([name, period]) => {
        const { rows, subtotals, totals } = await d.report(name, { period, draft });
        return { rows, subtotals, totals };
      }),
    );
  const [appres, certbal, amdcert] = await all(true);
  expect(appres.totals.appropriated).toBe('2250.00');
  expect(certbal.totals).toMatchObject({ estimated: '5070.00', total: '115070.00' });
  expect(amdcert.rows.find(({ account }) => account === GENERAL)).toMatchObject({
    taxes: '5000.00',
    otherSources: '0.00',
    appropriated: '2200.00',
    unappropriated: '102800.00',
  });
  expect((await all(false))[0].totals.appropriated).toBe('1300.00');
  await d.post('/budget-drafts/2027/apply', {});
  for (const draft of [false, true]) expect(await all(draft)).toEqual([appres, certbal, amdcert]);
});

test('every format says that it is a draft, and a year with none is refused', async () => {
  const d = await drafted();
  const path = '/reports/appres?period=2026-07';
  for (const format of ['json', 'csv', 'text']) {
    expect(JSON.stringify(await d.get(`${path}&draft=true&format=${format}`))).toContain('DRAFT');
    expect(JSON.stringify(await d.get(`${path}&draft=false&format=${format}`))).not.toMatch(/draft/i);
  }
  const workbook = unzipSync((await d.request('GET', `${path}&draft=true&format=xlsx`)).bytes);
  expect(
    Object.values(workbook)
      .map((part) => strFromU8(part))
      .join(),
  ).toContain('Account (DRAFT)');
  expect((await d.request('GET', `${path}&draft=true&format=pdf`)).body).toContain('DRAFT: Appropriation resolution');
  await d.refused('NOT_FOUND', 'GET /reports/appres?period=2026-06&draft=true');
  await d.refused('INVALID_REQUEST', 'GET /reports/budsum?period=2026-07&draft=true');
});

// Each write of the service is sent by some page of the console.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { smallDistrict } from '../support/district.js';

const WEB = new URL('../../src/web/', import.meta.url);
const textOf = (path) => readFileSync(new URL(path, WEB), 'utf8');

/** A page builds these routes from parts. Each has the file that does, and the words by which it does. */
const BUILT = {
  'patch ': ['operator/district-changes.tsx', "'patch'"],
  'delete ': ['operator/district-changes.tsx', "'delete'"],
  'put /v1/session/invitations/{irn}': ['api/session.ts', "'put' : 'delete', `/v1/session/invitations/"],
  'delete /v1/session/invitations/{irn}': ['api/session.ts', "'put' : 'delete', `/v1/session/invitations/"],
  'post /documents/{id}/attachments': ['documents/attachments.tsx', "'/documents/{id}/attachments'"],
  'post /approvals/{id}/attachments': ['documents/attachments.tsx', "'/approvals/{id}/attachments'"],
};

/** A treasurer does the same by another route. */
const FOR_PROGRAMS = {
  'put /budget-drafts/{fiscalYear}': 'It replaces a whole draft. The grid patches, and so keeps a colleague’s rows.',
  'post /payroll/runs': 'The payroll program sends a run. A treasurer imports the same run from its file.',
};

const CALL = /(?:\(\s*'(post|put|patch|delete)',|useReplace\()\s*(?:['`]([^'`]*)['`]|(\w+))/g;

/** As in `useWrite('post', '/receipts')`, or `useReplace('/tax-payer', stored)`. A path may start with a constant. */
function sentBy(source: string, everySource: string): string[] {
  const constant = (name) =>
    (new RegExp(`const ${name} = '([^']*)'`).exec(source) ??
      new RegExp(`export const ${name} = '([^']*)'`).exec(everySource))?.[1];
  return [...source.matchAll(CALL)].map(
    ([, method = 'put', path, name]) =>
      `${method} ${path?.replace(/^\$\{(\w+)\}/, (_all, start) => constant(start)) ?? constant(name)}`,
  );
}

test('every write has a page that sends it', async () => {
  const d = await smallDistrict();
  const { paths } = JSON.parse(textOf('../../openapi/openapi.json'));
  const writes = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods)
      .filter((method) => method !== 'get')
      .map((method) => `${method} ${path.replace('/v1/districts/{irn}', '')}`),
  );
  const files = readdirSync(WEB, { recursive: true, encoding: 'utf8' }).filter((path) => /\.tsx?$/.test(path));
  const sources = files.map(textOf);
  const everySource = sources.join('\n');
  const sent = new Set([
    ...sources.flatMap((source) => sentBy(source, everySource)),
    // A document's page undoes any type, and the import page takes any kind, from what the service declares.
    ...(await d.get('/document-types')).types.map(({ undo }) => `post ${undo?.path}`),
    ...(await d.get('/import-kinds')).kinds.map(({ name }) => `post /imports/${name}`),
    ...Object.keys(BUILT).filter((route) => textOf(BUILT[route][0]).includes(BUILT[route][1])),
  ]);
  expect(writes.length).toBeGreaterThan(150);
  expect(writes.filter((route) => !sent.has(route)).sort()).toEqual(Object.keys(FOR_PROGRAMS).sort());
});

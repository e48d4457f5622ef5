// Positive pay's account number, as the secret that the tests follow about.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { clientOf, disbursement, SUPPLIES } from './district.js';
import { districtOnDisk, serviceOn } from './files.js';

export const NUMBER = '7700123456';
export const LAYOUT = '/banks/200/positive-pay-layout';
export const FILES = '/banks/200/positive-pay-files';
export const BY_DATES = '/banks/200/positive-pay?from=2025-09-01&to=2025-09-30';

export const layout = (accountNumber = NUMBER) => ({
  columns: ['accountNumber', 'checkNumber', 'amount'],
  accountNumber,
  header: false,
});
export const lineWith = (accountNumber = NUMBER) => `${accountNumber},501,10.00\r\n`;
export const keyed = (key) => ({ headers: { 'idempotency-key': key } });
export const keyFiles = (directory) => readdirSync(join(directory, 'keys'));

/** How often a text is in the bytes of a directory's own files. */
export const timesOnDisk = (directory, text) =>
  readdirSync(directory, { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .reduce((times, { name }) => times + readFileSync(join(directory, name), 'latin1').split(text).length - 1, 0);

/** It has check 501, and a layout with the number. */
export async function districtWithSecret(directory = undefined, running = undefined) {
  const made = await districtOnDisk(directory, running);
  await made.d.post('/disbursements', disbursement('2025-09-10', { [SUPPLIES]: '10.00' }, { checkNumber: '501' }));
  await made.d.put(LAYOUT, layout());
  return made;
}

export const reopened = async (directory, irn, options = {}) => clientOf(await serviceOn(directory, options), irn);

// Districts in real files, and ways to harm them.
import { closeSync, openSync, readFileSync, writeSync } from 'node:fs';
import Database from 'better-sqlite3';
import { onTestFinished } from 'vitest';
import { sha256 } from '../../src/core/canonical.js';
import { districtFile } from '../../src/platform/districts/files.js';
import { receipt, smallDistrict, TAXES } from './district.js';
import { cook, run, teacher } from './payroll.js';
import { scratchDirectory, startService } from './service.js';

export const taxes = (amount) => receipt('2025-08-15', { [TAXES]: amount });
export const bytesOf = (file) => sha256(readFileSync(file));

export async function serviceOn(directory, options = {}) {
  const service = await startService({ directory, ...options });
  onTestFinished(() => service.app.close());
  return service;
}

/** D1 opens the books, D2 is 500.00 of taxes, D3 is a payroll of two, and July is closed. */
export async function districtOnDisk(directory = scratchDirectory(), running = undefined) {
  const service = running ?? (await serviceOn(directory));
  const d = await smallDistrict({ service });
  await d.post('/receipts', taxes('500.00'));
  await d.post('/payroll/runs', run('R1', [teacher(), cook()]));
  await d.act('/periods/2025-07/close', {});
  return { d, service, directory, irn: d.irn, file: districtFile(directory, d.irn) };
}

export function withFile(file, use) {
  const client = new Database(file);
  try {
    return use(client);
  } finally {
    client.close();
  }
}

/** Overwrites the first page of a table, as a failing disk might. */
export function scribbleOn(file, table) {
  const page = withFile(file, (client) =>
    client.prepare('select rootpage from sqlite_schema where name = ?').pluck().get(table),
  );
  const descriptor = openSync(file, 'r+');
  writeSync(descriptor, Buffer.alloc(4096, 0x55), 0, 4096, (page - 1) * 4096);
  closeSync(descriptor);
}

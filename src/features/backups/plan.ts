// The operator's plan for backups, which only the host's environment can give.

import { statSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { TIME_PATTERN } from '../../core/timetable.js';

export const FOLDER_VARIABLE = 'FUNDBOOK_BACKUP_DIR';
const [AT_VARIABLE, KEEP_VARIABLE] = ['FUNDBOOK_BACKUP_AT', 'FUNDBOOK_BACKUP_KEEP'];

export interface BackupPlan {
  folder: string;
  /** By Ohio's clock. */
  at: string;
  keep: number;
}

export const areBackupsOn = (): boolean => Boolean(process.env[FOLDER_VARIABLE]);

/** It throws if the settings cannot be used. */
export function backupPlan(data: string): BackupPlan {
  const folder = resolve(process.env[FOLDER_VARIABLE] ?? '');
  const [at, keep] = [process.env[AT_VARIABLE] || '02:00', process.env[KEEP_VARIABLE] || '14'];
  if (`${folder}${sep}`.startsWith(`${resolve(data)}${sep}`))
    throw new Error(
      `${FOLDER_VARIABLE} is inside the data directory, and would be lost with it. Choose a folder elsewhere.`,
    );
  if (!new RegExp(TIME_PATTERN).test(at)) throw new Error(`Set ${AT_VARIABLE} to a time of day, such as 02:00.`);
  if (!/^[1-9]\d{0,3}$/.test(keep))
    throw new Error(`Set ${KEEP_VARIABLE} to the number of backups to keep, from 1 to 9999.`);
  return { folder, at, keep: Number(keep) };
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

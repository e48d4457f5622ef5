// Every job that a route can run. A worker finds a job here by its name.

import { questionJob } from '../../api/questions.js';
import { statementJob } from '../../features/banking/statement-job.js';
import { archiveJob, auditExtractJob, hledgerJob } from '../../features/exports/jobs.js';
import { importJob } from '../../features/imports/import-job.js';
import { reportJob } from '../../features/reporting/report-job.js';
import type { Job } from './job.js';

export const JOBS = {
  report: reportJob,
  import: importJob,
  statement: statementJob,
  archive: archiveJob,
  auditExtract: auditExtractJob,
  hledger: hledgerJob,
  question: questionJob,
} satisfies Record<string, Job<never>>;

export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[1];

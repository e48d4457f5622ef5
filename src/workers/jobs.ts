// Every job that a route can run. A worker finds a job here by its name.

import { archiveJob, auditExtractJob, hledgerJob } from './export-jobs.js';
import { importJob } from './import-job.js';
import type { Job } from './job.js';
import { questionJob } from './questions.js';
import { reportJob } from './report-job.js';
import { statementJob } from './statement-job.js';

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

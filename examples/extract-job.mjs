// A job for a scheduler, which keeps a folder's EMIS H file the same as the books. A token of the role `extract` will do.
// With FUNDBOOK_URL, FUNDBOOK_DISTRICT and FUNDBOOK_TOKEN set, this crontab line runs it each night:
//
//   30 2 * * * node /opt/jobs/extract-job.mjs 2026 /srv/emis
//
// Exit codes: 0 the file is current, 1 refused, 2 blocked by a fatal finding, 3 the server did not answer.
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { createClient, OutcomeUnknown } from 'fundbook';

const { FUNDBOOK_URL: url, FUNDBOOK_DISTRICT: irn, FUNDBOOK_TOKEN: token } = process.env;
const [year, folder] = process.argv.slice(2);
if (!url || !irn || !token || !year || !folder) {
  console.error('Set FUNDBOOK_URL, FUNDBOOK_DISTRICT and FUNDBOOK_TOKEN, and give a fiscal year and a folder.');
  process.exit(1);
}

const fundbook = createClient({ url, token, onRetry: ({ reason }) => console.error(`Trying again after: ${reason}`) });

/**
 * @param {{ irn: string, fiscalYear: number }} path
 * @param {string} folder
 */
async function extract(path, folder) {
  // One request, so that the findings and the file are of one state of the books.
  const { data, error } = await fundbook.GET('/v1/districts/{irn}/emis/h/{fiscalYear}/files', { params: { path } });
  if (error) {
    for (const { code, message } of error.errors) console.error(`${code}: ${message}`);
    console.error('Nothing was written. Any earlier file is still there, and may be out of date.');
    return error.code === 'EXTRACT_BLOCKED' ? 2 : 1;
  }
  for (const { severity, code, message } of data.findings) console.log(`${severity} ${code}: ${message}`);
  mkdirSync(folder, { recursive: true });
  for (const { name, content, sha256 } of data.files) {
    const file = join(folder, basename(name));
    if (existsSync(file) && readFileSync(file, 'utf8') === content) {
      console.log(`${file} is current`);
      continue;
    }
    // Written aside and then moved, so that whatever collects the file never finds half of one.
    const draft = `${file}.${process.pid}.part`;
    writeFileSync(draft, content, { flush: true });
    renameSync(draft, file);
    console.log(`Wrote ${file} (SHA-256 ${sha256})`);
  }
  return 0;
}

try {
  process.exitCode = await extract({ irn, fiscalYear: Number(year) }, folder);
} catch (error) {
  if (!(error instanceof OutcomeUnknown)) throw error;
  console.error(error.message);
  process.exitCode = 3;
}

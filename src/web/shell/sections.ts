// The console's sections, in the order of its menu.
import { bankPages } from '../bank/pages.js';
import { closingPages } from '../closing/pages.js';
import { documentPages } from '../documents/pages.js';
import { entryPages } from '../entry/pages.js';
import { homePages } from '../home/pages.js';
import { importPages } from '../imports/pages.js';
import { payrollPages } from '../payroll/pages.js';
import { reportPages } from '../reports/pages.js';
import { setupPages } from '../setup/pages.js';
import type { PageRoute } from '../ui/page.js';

/** The menu leads to the first page of each that the role may see. */
export const SECTIONS: Record<string, readonly PageRoute[]> = {
  Home: homePages,
  Reports: reportPages,
  Documents: documentPages,
  Entry: entryPages,
  Payroll: payrollPages,
  Import: importPages,
  Bank: bankPages,
  'Month end': closingPages,
  'Set-up': setupPages,
};

import { expect, test } from 'vitest';
import { inConsoleWords } from '../../src/web/api/remedies.js';
import { installSections } from '../../src/web/sections.js';

installSections([{ label: 'Set-up', pages: [], routes: /^\/accounts/ }]);

test.each([
  ['Correct the code, or create it with POST /accounts.', 'Correct the code, or create it under Set-up.'],
  ['There is no GL code 9. GET /gl-codes lists those that exist.', 'There is no GL code 9.'],
  ['Add one with PUT /payroll/mapping, or name an account.', 'Add one through the API, or name an account.'],
  ['Make it inactive with PATCH instead.', 'Make it inactive instead.'],
])('a remedy names a place in the console: %s', (message, shown) => {
  expect(inConsoleWords(message)).toBe(shown);
});

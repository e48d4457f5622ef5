// The code lists and H settings that are set once for every district.

import { Type } from 'typebox';
import { PAGED_BY_KEY, PageOf } from '../../api/paging.js';
import { type Route, readAny, write } from '../../api/routes.js';
import { WIDTHS } from '../../core/account-codes.js';
import { repeats } from '../../core/collections.js';
import { Faults } from '../../core/errors.js';
import { LIMITS } from '../../core/limits.js';
import { pageOfList } from '../../core/paging.js';
import { OPERATE } from '../../core/roles.js';
import { Fields, List, Matching, Means, Name, Nullable, OneOf } from '../../core/wire.js';
import {
  CODE_LISTS,
  type CodeList,
  editedList,
  ListedCode,
  sharedCodes,
  widthFault,
} from '../../ledger/chart/code-lists.js';
import type { SharedValues } from '../../ledger/shared-settings.js';
import { asSettings, EmisSettings, EmisSettingsChange, requirePositions, sharedPositions } from '../emis/settings.js';

const LIST = { path: '/v1/code-lists/:list', permission: OPERATE, params: { list: OneOf(CODE_LISTS) } };
const POSITIONS = { path: '/v1/emis/settings', permission: OPERATE, answer: EmisSettings };

const Edit = Fields({
  code: Matching('^\\d{3,4}$', 'a code of three or four digits, such as "511"'),
  name: Means('With null, the code is taken off the list.', Nullable(Name)),
});
const Edits = Fields({ codes: List(Edit, LIMITS.namesInFilter) });

function requireCodes(list: CodeList, codes: readonly { code: string }[]): void {
  const faults = new Faults();
  for (const [index, { code }] of codes.entries())
    if (code.length !== WIDTHS[list]) faults.add('INVALID_REQUEST', `codes[${index}].code`, widthFault(list, code));
  for (const [code, index] of repeats(codes, (each) => each.code))
    faults.add('INVALID_REQUEST', `codes[${index}].code`, {
      cause: `${code} is given twice.`,
      remedy: 'Give it once.',
    });
  faults.stop();
}

const positionsAmong = (all: SharedValues): EmisSettings => asSettings(sharedPositions.among(all));

export const sharedRoutes: Route[] = [
  readAny({
    ...LIST,
    operationId: 'listSharedCodes',
    summary: 'List the codes that every district has, unless it overrides them',
    query: PAGED_BY_KEY,
    answer: PageOf(ListedCode),
    read({ list, ...page }, { access }) {
      const codes = editedList(list, sharedCodes(list).among(access.installation.shared.all));
      return pageOfList(page, [...codes.values()], ({ code }) => code);
    },
  }),
  write({
    ...LIST,
    method: 'PATCH',
    operationId: 'changeSharedCodes',
    summary: 'Add, rename or take off some codes of a list, for every district',
    body: Edits,
    example: { codes: [{ code: '517', name: 'Computer supplies' }] },
    answer: Fields({ codes: Type.Array(Edit) }),
    async submit(_districts, asked, { access }) {
      const { list, codes } = asked.input;
      requireCodes(list, codes);
      const values = sharedCodes(list).named(Object.fromEntries(codes.map(({ code, name }) => [code, name])));
      return access.installation.shared.change(asked, { name: 'code-list.change', values, answer: () => ({ codes }) });
    },
  }),
  readAny({
    ...POSITIONS,
    operationId: 'getSharedEmisSettings',
    summary: "Read every district's positions for Exhibit 1 and the profiles, unless it has its own",
    read: (_input, { access }) => positionsAmong(access.installation.shared.all),
  }),
  write({
    ...POSITIONS,
    method: 'PATCH',
    operationId: 'changeSharedEmisSettings',
    summary: 'Set the positions for Exhibit 1 or the profiles, for every district that has none of its own',
    body: EmisSettingsChange,
    example: { exhibit1: { nameFrom: 36, nameTo: 65, amountFrom: 66 } },
    async submit(_districts, asked, { access }) {
      requirePositions(asked.input);
      const values = sharedPositions.named(asked.input);
      return access.installation.shared.change(asked, { name: 'emis-settings.change', values, answer: positionsAmong });
    },
  }),
];

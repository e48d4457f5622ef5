import { Fields } from '../../core/wire.js';
import { listDistricts, Unavailable } from '../../districts/list.js';
import { changeSettings, DistrictView, districtView, NewDistrict, SettingsChange } from '../../ledger/district.js';
import { PAGED_BY_KEY, PageOf, type Route, read, readAny, write } from '../route.js';

const DistrictList = Fields({ ...PageOf(DistrictView).properties, unavailable: Unavailable });

export const districtRoutes: Route[] = [
  write({
    path: '/v1/districts',
    operationId: 'createDistrict',
    summary: 'Create a district',
    permission: 'operate',
    creates: true,
    body: NewDistrict,
    example: { irn: '000123', name: 'Example Local', firstFiscalYear: 2026 },
    answer: DistrictView,
    submit: (districts, submission) => districts.create(submission),
  }),
  readAny({
    path: '/v1/districts',
    operationId: 'listDistricts',
    summary: 'List the districts',
    permission: 'operate',
    query: PAGED_BY_KEY,
    answer: DistrictList,
    read: (query, { districts }) => listDistricts(districts, query),
  }),
  read({
    path: '',
    operationId: 'getDistrict',
    summary: 'Read a district',
    permission: 'read',
    answer: DistrictView,
    read: ({ db }) => districtView(db),
  }),
  read({
    path: '/settings',
    operationId: 'getSettings',
    summary: 'Read its settings',
    permission: 'read',
    answer: DistrictView,
    read: ({ db }) => districtView(db),
  }),
  write({
    method: 'PATCH',
    path: '/settings',
    operationId: 'changeSettings',
    summary: 'Change its settings',
    permission: 'manage',
    body: SettingsChange,
    example: { budgetControl: { level: 'appropriation', action: 'warn' } },
    answer: DistrictView,
    command: changeSettings,
  }),
];

import { Type } from 'typebox';
import { PAGED_BY_KEY, PageOf } from '../../api/paging.js';
import { Fields, Irn } from '../../core/wire.js';
import { read, readAny } from '../../http/read-route.js';
import { REFUSED, type Route } from '../../http/route.js';
import { write } from '../../http/write-route.js';
import { changeSettings, DistrictView, districtView, NewDistrict, SettingsChange } from '../../ledger/district.js';
import { members } from '../../platform/access/members.js';
import { listDistricts, Unavailable } from '../../platform/districts/list.js';

const DistrictList = Fields({
  ...PageOf(DistrictView).properties,
  unavailable: Unavailable,
  withoutTreasurer: Type.Array(Irn, { description: 'The districts of this page in which no user is a treasurer' }),
});

/** It tells a stranger only whether to offer sign-in or the first district's set-up. */
const registerInstallation: Route['register'] = (app, districts, tag) => {
  const schema = {
    operationId: 'getInstallation',
    summary: 'Whether the service has no district yet',
    tags: [tag],
    querystring: Fields({}),
    response: { 200: Fields({ isNew: Type.Boolean() }), default: REFUSED },
  };
  app.get('/v1/installation', { config: { permission: 'public' }, schema }, async (_request, reply) => {
    reply.header('cache-control', 'no-store');
    return { isNew: districts.irns().length === 0 };
  });
};

export const districtRoutes: Route[] = [
  { register: registerInstallation },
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
    read(query, { districts }) {
      const list = listDistricts(districts, query);
      const hasTreasurer = (irn: string): boolean =>
        members.all(districts.books(irn).db).some(({ role }) => role === 'treasurer');
      return { ...list, withoutTreasurer: list.items.map(({ irn }) => irn).filter((irn) => !hasTreasurer(irn)) };
    },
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

import { type Static, Type } from 'typebox';
import { Refusal } from '../../core/errors.js';
import { type Page, type PageRequest, pageOfList } from '../../core/paging.js';
import { Fields, Irn } from '../../core/wire.js';
import { type DistrictView, districtView } from '../../ledger/district.js';
import type { Districts } from './districts.js';
import { storageRefusal } from './storage-faults.js';

export const Unavailable = Type.Array(Fields({ irn: Irn, code: Type.String(), message: Type.String() }), {
  description: 'The districts of this page whose files cannot be opened, and why',
});
type DistrictList = Page<DistrictView> & { unavailable: Static<typeof Unavailable> };

export function whyUnavailable(irn: string, error: unknown): { code: string; message: string } {
  const refusal = error instanceof Refusal ? error : storageRefusal(error, `The file of district ${irn}`);
  const { code, message } = refusal ?? {
    code: 'INTERNAL_ERROR',
    message: `District ${irn} cannot be read. Run "fundbook verify" for the cause.`,
  };
  return { code, message };
}

/** One file that cannot be opened hides no other district. */
export function listDistricts(districts: Districts, request: PageRequest): DistrictList {
  const { items: irns, nextCursor } = pageOfList(request, districts.irns(), String);
  const list: DistrictList = { items: [], nextCursor, unavailable: [] };
  for (const irn of irns) {
    try {
      list.items.push(districtView(districts.books(irn).db));
    } catch (error) {
      list.unavailable.push({ irn, ...whyUnavailable(irn, error) });
    }
  }
  return list;
}

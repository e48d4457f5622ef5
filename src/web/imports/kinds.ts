// The kinds of file that the service imports, each with what its section of the console says of it.

import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { request } from '../api/request.js';
import type { Answer } from '../api/types.js';
import { useDistrict } from '../district.js';
import { declaredFor } from '../sections.js';
import { showName } from '../words.js';
import type { ImportOffer } from './offer.js';

type Declared = Answer<'/import-kinds'>['kinds'][number];
export type ImportKind = Declared & ImportOffer;

export const kindLabel = (name: string): string => declaredFor('imports', name)?.label ?? showName(name);

const offered = (kind: Declared): ImportKind => ({
  ...kind,
  ...{ place: Number.MAX_SAFE_INTEGER, label: kindLabel(kind.name), takes: `${kind.summary}.` },
  ...declaredFor('imports', kind.name),
});

/** Those that the user may import. `token` is the operator's, where nobody is signed in. */
export function useImportKinds(token?: string): UseQueryResult<ImportKind[]> {
  const { irn, may } = useDistrict();
  return useQuery({
    queryKey: ['/import-kinds'],
    queryFn: () => request<Answer<'/import-kinds'>>('get', '/import-kinds', { irn, token }),
    select: ({ kinds }) =>
      kinds
        .filter(({ permission }) => may(permission))
        .map(offered)
        .sort((left, right) => left.place - right.place),
    staleTime: Number.POSITIVE_INFINITY,
  });
}

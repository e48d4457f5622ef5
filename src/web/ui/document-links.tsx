import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { counted } from '../../core/plurals.js';
import { documentAddress } from '../addresses.js';
import { useDistrict } from '../district.js';
import { Button } from '../ui/buttons.js';
import { useInParts } from './in-parts.js';

/** The payroll role may not read documents, so for it this is only the id. */
export function DocumentLink({ id }: { id: string }): ReactNode {
  return useDistrict().may('documents:read') ? <Link href={documentAddress(id)}>{id}</Link> : id;
}

export function DocumentLinks({ of }: { of: readonly string[] }): ReactNode {
  const { rows, hasNextPage, fetchNextPage } = useInParts(of, 4);
  return (
    <>
      {rows.map((id, index) => (
        <span key={id}>
          {index > 0 && ', '}
          <DocumentLink id={id} />
        </span>
      ))}
      {hasNextPage && (
        <Button look="quiet" onClick={fetchNextPage}>
          and {counted(of.length - rows.length, 'other')}
        </Button>
      )}
    </>
  );
}

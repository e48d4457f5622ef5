import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { documentAddress } from '../addresses.js';
import { Button } from '../ui/buttons.js';
import { counted } from '../words.js';
import { useInParts } from './in-parts.js';

export function DocumentLinks({ of }: { of: readonly string[] }): ReactNode {
  const { rows, hasNextPage, fetchNextPage } = useInParts(of, 4);
  return (
    <>
      {rows.map((id, index) => (
        <span key={id}>
          {index > 0 && ', '}
          <Link href={documentAddress(id)}>{id}</Link>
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

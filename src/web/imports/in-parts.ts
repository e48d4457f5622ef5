import { useState } from 'react';
import type { Pages } from '../api/reading.js';

type Parts<Row> = Pick<Pages<Row>, 'hasNextPage' | 'isFetchingNextPage'> & { rows: Row[]; fetchNextPage(): void };

/** A list that has come whole, but may be too long to draw. `<More>` asks for the next part. */
export function useInParts<Row>(all: readonly Row[], first: number): Parts<Row> {
  const [count, setCount] = useState(first);
  return {
    rows: all.slice(0, count),
    hasNextPage: all.length > count,
    isFetchingNextPage: false,
    fetchNextPage: () => setCount(count + 100),
  };
}

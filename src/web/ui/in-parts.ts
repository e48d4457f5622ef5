import { useState } from 'react';
import { usePrinting } from './printing.js';
import type { Continued } from './states.js';

/** A list that has come whole, but may be too long to draw. `<More>` asks for the next part, and it prints whole. */
export function useInParts<Row>(all: readonly Row[], first: number, more = 100): Continued & { rows: readonly Row[] } {
  const [count, setCount] = useState(first);
  const rows = usePrinting() ? all : all.slice(0, count);
  return { rows, hasNextPage: rows.length < all.length, fetchNextPage: () => setCount(count + more) };
}

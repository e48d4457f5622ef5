// How a section of the console offers a kind of import.
import type { ComponentType } from 'react';
import type { Answer } from '../api/types.js';
import type { Place } from '../ui/page.js';

export type Imported = Answer<'/imports/bank-statement', 'post'> | Answer<'/imports/receipts', 'post'>;
export type Stored = Imported & { fileName: string; bank?: string };

export interface ImportOffer {
  /** The kinds are offered in the order of these. */
  place: number;
  label: string;
  takes: string;
  /** What to know before choosing a file. */
  note?: string;
  /** For a kind that takes a date. */
  date?: { label: string; hint: string };
  /** Its route's other parameters. The page's address may give any of them. */
  options?: { defaults: Record<string, string>; fields: ComponentType };
  /** Where what it made can be seen. */
  next?(stored: Stored): Place;
}

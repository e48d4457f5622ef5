// The types of document, as the service declares them.
import type { Answer } from '../api/types.js';
import { useDistrict } from '../district.js';
import { showName } from '../words.js';

export type TypeOfDocument = Pick<Answer<'/document-types'>['types'][number], 'label' | 'undo'>;

const UNDONE = { void: 'Voided', reverse: 'Reversed', cancel: 'Cancelled', withdraw: 'Withdrawn' } as const;

export const undoneWord = ({ undo }: TypeOfDocument): string => (undo ? UNDONE[undo.step] : 'Undone');

/** A document may outlast the feature that posted it. */
export const useDocumentType = (type: string): TypeOfDocument =>
  useDistrict().documentTypes.find((each) => each.type === type) ?? { label: showName(type), undo: null };

// Every type of document that a feature declares, for a program that shows them.

import { type Static, Type } from 'typebox';
import { installed } from '../../api/features.js';
import { documentName } from '../../core/documents.js';
import { DocumentTypeText, Fields, Nullable, OneOf } from '../../core/wire.js';

export const DocumentTypeEntry = Fields({
  type: DocumentTypeText,
  label: Type.String(),
  undo: Nullable(
    Fields({
      step: OneOf(['reverse', 'void', 'cancel', 'withdraw']),
      path: Type.String({ description: 'Under the district. POST to it to take a document of this type back' }),
      permission: Type.String(),
      dated: {
        ...OneOf(['today', 'same-day', 'never']),
        description: "The date that is usual: today's, the document's own, or none, where the route takes no date",
      },
    }),
  ),
});

export const documentTypes = (): Static<typeof DocumentTypeEntry>[] =>
  [...installed().documents.values()].map(({ type, label, path, permissions, undo }) => ({
    type,
    label: label ?? documentName(type).replace(/^./, (letter) => letter.toUpperCase()),
    undo: undo
      ? {
          step: undo.step,
          path: `${path}/{id}/${undo.step}`,
          permission: `${permissions}:post`,
          dated: undo.dated ?? 'today',
        }
      : null,
  }));

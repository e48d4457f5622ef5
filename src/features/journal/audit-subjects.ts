// The audit trail's actions, by subject and in words, from the commands that the features declare.

import { type Static, Type } from 'typebox';
import { type AuditSubject, type Feature, installed } from '../../api/features.js';
import { groupBy } from '../../core/collections.js';
import { showKey } from '../../core/names.js';
import { Fields } from '../../core/wire.js';

export const AuditSubjectEntry = Fields({
  name: Type.String(),
  label: Type.String(),
  actions: Type.Array(
    Fields({
      action: Type.String({ description: "As in a record, and for the audit trail's `action` filter" }),
      words: Type.String(),
    }),
  ),
});

const IRREGULAR_PAST: Record<string, string> = {
  put: 'saved',
  set: 'set',
  withdraw: 'withdrawn',
  undo: 'undone',
  apply: 'applied',
  cancel: 'cancelled',
};

/** `receipt.post` is "Receipt posted". */
function inWords(action: string): string {
  const [thing = '', verb = ''] = action.split('.');
  const noun = installed().documents.get(thing)?.label ?? showKey(thing);
  return `${noun} ${IRREGULAR_PAST[verb] ?? `${verb.replace(/e$/, '')}ed`}`;
}

const subjectOf = ({ auditSubject, heading }: Feature): AuditSubject =>
  auditSubject ?? { name: heading.toLowerCase().replaceAll(' ', '-'), label: heading };

export function auditSubjects(): Static<typeof AuditSubjectEntry>[] {
  const { features, routes } = installed();
  const words = new Map(features.flatMap(({ auditWords = {} }) => Object.entries(auditWords)));
  // A route that stands under another feature's heading is filed with that feature.
  const routed = routes.flatMap((route) => {
    const owner = features.find(({ heading }) => heading === route.heading) ?? route.declaredBy;
    return 'command' in route ? [{ owner, action: route.command.name }] : [];
  });
  const filed = features.flatMap((each) =>
    [
      ...routed.filter(({ owner }) => owner === each).map(({ action }) => action),
      ...Object.keys(each.auditWords ?? {}),
    ].map((action) => ({ ...subjectOf(each), action })),
  );
  return [...groupBy(filed, ({ name }) => name)].map(([name, own]) => ({
    name,
    label: own[0]?.label ?? name,
    actions: [...new Set(own.map(({ action }) => action))].map((action) => ({
      action,
      words: words.get(action) ?? inWords(action),
    })),
  }));
}

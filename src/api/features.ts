// How a feature is declared, and what all the declarations come to.

import type { Db } from '../../db/connection.js';
import { present, repeats } from '../core/collections.js';
import type { DocumentType } from '../core/documents.js';
import type { Caller, Permission } from '../core/roles.js';
import { extendLedger, type LedgerExtension } from '../ledger/extensions.js';
import { type Gate, keepGate } from '../ledger/write/holding.js';
import type { Work } from '../ledger/write/work.js';
import { declarePermissions } from '../platform/access/district-roles.js';
import type { Duty } from '../platform/background/duty.js';
import type { Job } from '../platform/threads/job.js';
import { permissionOf, REPORT_GROUPS, type Report } from '../reports/engine.js';
import type { ChecklistRow } from './checklist.js';
import { type DocumentDeclaration, reversalDocument } from './documents.js';
import type { ImportKind } from './imports.js';
import type { TableDeclaration } from './layouts.js';
import type { Route } from './routes.js';
import type { SetUp } from './set-up.js';

/** What a feature's changes are filed under in the audit trail's filter. Features that give one name share it. */
export interface AuditSubject {
  name: string;
  label: string;
}

export interface Feature extends LedgerExtension {
  /** What its routes stand under in the OpenAPI description. */
  heading: string;
  /** If it is not its heading. */
  auditSubject?: AuditSubject;
  /** By name, any command that none of its routes names, or whose name reads badly: `user.grant` is "Role given". */
  auditWords?: Readonly<Record<string, string>>;
  /** By action, who is told of its event, if not those who may read what its route changes. */
  events?: Readonly<
    Record<string, Permission | ((db: Db, caller: Caller, request: Record<string, unknown>) => boolean)>
  >;
  /** They come before those of its documents. A feature that serves what others declare makes them from the list. */
  routes?: readonly Route[] | ((features: readonly Feature[]) => Route[]);
  documents?: readonly DocumentDeclaration[];
  /** The label of each type of `Act` that its commands note, which approval rules can then name. */
  acts?: Readonly<Record<string, string>>;
  /** Holds writes for approval. Only one feature has it. */
  gate?: Gate;
  reports?: readonly Report[];
  imports?: readonly ImportKind[];
  /** Any other kind of table that it reads with a layout. */
  tables?: readonly TableDeclaration[];
  /** What an import can create or change of its own, besides documents. */
  setUp?: readonly SetUp[];
  /** Takes back whatever it keeps under an import's id. What stands in the way is an `IN_USE` fault. */
  undoImport?(work: Work, importId: number): void;
  /** In words, each of its records that names a role, and would not work if the role had only these permissions. */
  usesOfRole?(db: Db, role: string, permissions: readonly string[]): string[];
  checklist?: readonly ChecklistRow[];
  /** The long reads that its routes run, besides those that `longRead` makes. */
  jobs?: readonly Job<never>[];
  /** What it does in the background. */
  duties?: readonly Duty[];
  /** Any that none of its routes and reports asks for. */
  permissions?: readonly Permission[];
}

export const feature = (declared: Feature): Feature => declared;

interface Installed {
  features: readonly Feature[];
  routes: (Route & { heading: string; declaredBy: Feature })[];
  documents: Map<DocumentType, DocumentDeclaration>;
  /** In the order of their groups. */
  reports: Map<string, Report>;
  imports: Map<string, ImportKind>;
  setUp: Map<string, SetUp>;
  checklist: ChecklistRow[];
  jobs: Map<string, Job<never>>;
  duties: Map<string, Duty>;
  permissions: Set<Permission>;
}

let current: Installed | undefined;

export const installed = (): Installed => present(current, 'The list of features in src/modules.ts');

function byName<Each>(what: string, all: readonly Each[], nameOf: (each: Each) => string): Map<string, Each> {
  for (const [name] of repeats(all, nameOf)) throw new Error(`The ${what} "${name}" is declared twice`);
  return new Map(all.map((each) => [nameOf(each), each]));
}

export function install(features: readonly Feature[]): void {
  const all = <Each>(part: (each: Feature) => readonly Each[] | undefined): Each[] =>
    features.flatMap((each) => part(each) ?? []);
  const routes = all((declaredBy) => {
    const { heading, routes: own = [], documents = [] } = declaredBy;
    return [...(typeof own === 'function' ? own(features) : own), ...documents.flatMap((each) => each.routes)].map(
      (route) => ({ heading, declaredBy, ...route }),
    );
  });
  const reports = REPORT_GROUPS.flatMap((group) =>
    all((each) => each.reports).filter((report) => report.group === group),
  );
  current = {
    features,
    routes,
    documents: byName('document type', [...all((each) => each.documents), reversalDocument], ({ type }) => type),
    reports: byName('report', reports, ({ name }) => name),
    imports: byName(
      'import',
      all((each) => each.imports),
      ({ name }) => name,
    ),
    setUp: byName(
      'kind of set-up',
      all((each) => each.setUp),
      ({ name }) => name,
    ),
    checklist: all((each) => each.checklist).sort((left, right) => left.place - right.place),
    jobs: byName(
      'job',
      [...all((each) => each.jobs), ...routes.flatMap((route) => (route.kind === 'read' && route.job) || [])],
      ({ name }) => name,
    ),
    duties: byName(
      'duty',
      all((each) => each.duties),
      ({ name }) => name,
    ),
    permissions: new Set([
      ...routes.map(({ permission }) => permission),
      ...reports.map(permissionOf),
      ...all((each) => each.documents).map(({ permissions }): Permission => `${permissions}:read`),
      ...all((each) => each.permissions),
    ]),
  };
  keepGate(features.find(({ gate }) => gate)?.gate);
  declarePermissions(current.permissions);
  extendLedger([...features, { documents: [reversalDocument] }]);
}

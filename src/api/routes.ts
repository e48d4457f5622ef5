// How a route is declared. `src/http` serves these declarations.

import type { Readable } from 'node:stream';
import { type Static, type TObject, type TProperties, type TSchema, Type } from 'typebox';
import type { Permission } from '../core/roles.js';
import { Means } from '../core/wire.js';
import type { Books } from '../ledger/books.js';
import type { Outcome, Submission } from '../ledger/write/execute.js';
import type { Command } from '../ledger/write/work.js';
import type { Access, Identified } from '../platform/access/callers.js';
import type { Background } from '../platform/background/background.js';
import type { Districts } from '../platform/districts/districts.js';
import type { Replication } from '../platform/replica/replication.js';
import type { Job, LongQuery } from '../platform/threads/job.js';
import type { JobPool } from '../platform/threads/pool.js';
import type { Uploads } from '../platform/threads/uploads.js';

export type None = Record<never, never>;
export type Values<Properties extends TProperties> = Static<TObject<Properties>>;
type Eventually<Value> = Value | Promise<Value>;

export interface Described<Params extends TProperties = TProperties> {
  /** Under the district, unless it starts with /v1. */
  path: string;
  operationId: string;
  summary: string;
  permission: Permission;
  /** It shows a narrowed caller only their own accounts, or shows no account at all. Without it, they are refused. */
  narrows?: true;
  /** A token of the whole installation may call it, though it lacks the permission. */
  overseen?: true;
  params?: Params;
  /** In the OpenAPI description, if it is not its feature's. */
  heading?: string;
}

/** An answer that is not a JSON value. With a file name, a browser saves it. */
export class FileAnswer<Content extends string | Buffer | Readable = string | Buffer | Readable> {
  constructor(
    readonly mediaType: string,
    readonly content: Content,
    readonly fileName?: string,
  ) {}
}

export interface ReadContext {
  districts: Districts;
  caller: Identified;
  access: Access;
  uploads: Uploads;
  background: Background;
  jobs: JobPool;
  /** If the service keeps a replica. */
  replication?: Replication;
  /** Runs a long read of this district on a thread, to be streamed. It stops if the client goes away. */
  runJob<Input>(job: Job<Input>, input: Input): Promise<FileAnswer>;
  /** The same for a long read whose answer is one value. */
  ask<Input, Answer>(query: LongQuery<Input, Answer>, input: Input): Promise<Answer>;
}

export interface Reading<Params extends TProperties, Query extends TProperties, Answer extends TSchema>
  extends Described<Params> {
  query?: Query;
  /** Refuses a caller by what is asked for, before the request is looked at for anything else. */
  admits?(books: () => Books, params: Record<string, string>, caller: Identified): void;
  /** Where only some of the query's fields suit what is asked for, those to offer in place of one that is unknown. */
  offers?(books: Books, params: Record<string, string>): string[] | undefined;
  answer?: Answer;
  /** The media types of the files that it may answer with. */
  files?: readonly string[];
}
type Read<Answer extends TSchema> = Eventually<NoInfer<Static<Answer>> | FileAnswer>;

export interface ReadRoute extends Reading<TProperties, TProperties, TSchema> {
  kind: 'read';
  /** What a `longRead` runs on a thread. */
  job?: Job<never>;
  /** A read that is of no one district never asks for the books. */
  read(books: () => Books, input: never, context: ReadContext): unknown;
}

export function read<Answer extends TSchema, Params extends TProperties = None, Query extends TProperties = None>(
  route: Reading<Params, Query, Answer> & {
    read(books: Books, input: Values<Params> & Values<Query>, context: ReadContext): Read<Answer>;
  },
): Route {
  return { ...route, kind: 'read', read: (books, input, context) => route.read(books(), input, context) };
}

/** A read that is of no one district. */
export function readAny<Answer extends TSchema, Params extends TProperties = None, Query extends TProperties = None>(
  route: Reading<Params, Query, Answer> & {
    read(input: Values<Params> & Values<Query>, context: ReadContext): Read<Answer>;
  },
): Route {
  return { ...route, kind: 'read', read: (_books, input, context) => route.read(input, context) };
}

export interface Writing<Params extends TProperties, Body extends TProperties, Answer extends TProperties>
  extends Described<Params> {
  method?: 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  body?: TObject<Body>;
  example?: NoInfer<Values<Body>>;
  answer: TObject<Answer>;
  /** It stores a new thing, and so answers 201. */
  creates?: boolean;
  bodyLimit?: number;
  /** Its command can take long however small its request is, so it always runs on a thread. */
  slow?: boolean;
  command: NoInfer<Command<Values<Params> & Values<Body>, Values<Answer>>>;
}

/** A write that must do something outside its district first: create the district itself, or a user. */
type OwnSubmit<Params extends TProperties, Body extends TProperties, Answer extends TProperties> = Omit<
  Writing<Params, Body, Answer>,
  'command'
> & {
  submit: NoInfer<
    (
      districts: Districts,
      submission: Omit<Submission<Values<Params> & Values<Body>>, 'command'>,
      context: { irn: string; access: Access },
    ) => Promise<Outcome<Values<Answer>>>
  >;
};

type AnyCommand = Command<never, object>;

export type WriteRoute = Omit<Writing<TProperties, TProperties, TProperties>, 'command' | 'example'> & {
  kind: 'write';
  example?: object;
} & (
    | { command: AnyCommand }
    | { submit(districts: Districts, submission: never, context: { irn: string; access: Access }): Promise<Outcome> }
  );

export function write<Answer extends TProperties, Params extends TProperties = None, Body extends TProperties = None>(
  route: Writing<Params, Body, Answer> | OwnSubmit<Params, Body, Answer>,
): Route {
  return { ...route, kind: 'write' } as WriteRoute;
}

export const AGAIN = {
  again: Means(
    'Without it, a file that was imported before is refused.',
    Type.Optional(Type.Boolean({ description: 'true, to import a file that has been imported before, or false' })),
  ),
};

/** Its body is a file. A job reads the file, and a command stores what it read, each on a thread. */
export interface UploadRoute<
  Query extends TProperties = TProperties,
  Answer extends TProperties = TProperties,
  Input = unknown,
> extends Described<None> {
  kind: 'upload';
  query: Query;
  /** It answers with the command's input, as JSON. */
  job: Job<Input>;
  inputOf(bytes: Uint8Array, query: Values<Query>): NoInfer<Input>;
  answer: TObject<Answer>;
  command: NoInfer<Command<never, Values<Answer>>>;
}

export function upload<Query extends TProperties, Answer extends TProperties, Input>(
  route: Omit<UploadRoute<Query, Answer, Input>, 'kind'>,
): Route {
  return { ...route, kind: 'upload' } as unknown as UploadRoute;
}

/** Its body is a file that is kept as it came. Its command is given the bytes, on a thread. */
export interface KeepRoute<
  Params extends TProperties = TProperties,
  Query extends TProperties = TProperties,
  Answer extends TProperties = TProperties,
> extends Described<Params> {
  kind: 'keep';
  /** What the file is, for the OpenAPI description. */
  file: string;
  bodyLimit: number;
  query: Query;
  answer: TObject<Answer>;
  command: NoInfer<Command<Values<Params> & Values<Query> & { bytes: Uint8Array }, Values<Answer>>>;
}

export function keep<Params extends TProperties, Query extends TProperties, Answer extends TProperties>(
  route: Omit<KeepRoute<Params, Query, Answer>, 'kind'>,
): Route {
  return { ...route, kind: 'keep' } as unknown as KeepRoute;
}

/** It says what a file holds, and needs no district and stores nothing. */
export interface InspectRoute<Answer extends TSchema = TSchema> extends Described<None> {
  kind: 'inspect';
  /** What the file is, for the OpenAPI description. */
  file: string;
  answer: Answer;
  inspect(bytes: Buffer): NoInfer<Static<Answer>>;
}

export const inspect = <Answer extends TSchema>(route: Omit<InspectRoute<Answer>, 'kind'>): Route => ({
  ...route,
  kind: 'inspect',
});

/** Its body is a file, which a job holds against a district's books on a thread. It stores nothing. */
export interface ExamineRoute<Query extends TProperties = TProperties, Input = unknown> extends Described<None> {
  kind: 'examine';
  /** What the file is, for the OpenAPI description. */
  file: string;
  query: Query;
  /** It makes the answer, as JSON. */
  job: Job<Input>;
  inputOf(bytes: Uint8Array, query: Values<Query>): NoInfer<Input>;
  answer: TSchema;
}

export function examine<Query extends TProperties, Input>(route: Omit<ExamineRoute<Query, Input>, 'kind'>): Route {
  return { ...route, kind: 'examine' } as unknown as ExamineRoute;
}

export type Route = ReadRoute | WriteRoute | UploadRoute | KeepRoute | InspectRoute | ExamineRoute;

export const under = (heading: string, routes: readonly Route[]): Route[] =>
  routes.map((route) => ({ heading, ...route }));

export const pascalCase = (type: string): string =>
  type.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());

// The API's generated types, by the short path that a page uses: one under the district, unless it starts with /v1.
import type { Paths } from 'fundbook/paths';

type District = '/v1/districts/{irn}';
export type Method = 'get' | 'post' | 'put' | 'patch' | 'delete';

type ByShortPath = { [Full in keyof Paths as Full extends `${District}${infer Rest}` ? Rest : Full]: Paths[Full] };
export type Path<M extends Method = 'get'> = {
  [P in keyof ByShortPath]: M extends keyof ByShortPath[P] ? P : never;
}[keyof ByShortPath];

type Operation<P, M> = P extends keyof ByShortPath ? ByShortPath[P][M & keyof ByShortPath[P]] : never;
type Json<Holder> = Holder extends { content: { 'application/json': infer Value } } ? Value : never;
type Part<O, Place extends string> = O extends { parameters: infer All }
  ? Place extends keyof All
    ? NonNullable<All[Place]>
    : unknown
  : unknown;

/** The path's and the query's, together. */
export type Params<P, M = 'get'> = Omit<Part<Operation<P, M>, 'path'> & Part<Operation<P, M>, 'query'>, 'irn'>;
export type Answer<P, M = 'get'> = Operation<P, M> extends { responses: { 200: infer Ok } } ? Json<Ok> : never;
export type Body<P, M = 'post'> =
  Operation<P, M> extends { requestBody: infer Given }
    ? [Json<Given>] extends [never]
      ? Blob
      : Json<Given>
    : undefined;
export type Item<P> = Answer<P> extends { items: (infer Each)[] } ? Each : never;

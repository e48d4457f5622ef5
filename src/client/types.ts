import type { Paths } from 'fundbook/paths';
import type { Client, FetchOptions, FetchResponse, ParseAs } from 'openapi-fetch';

type Operation<Path extends keyof Paths, Method> = Paths[Path][Method & keyof Paths[Path]] & object;
type PathWith<Method extends string> = {
  [Path in keyof Paths]: Method extends keyof Paths[Path] ? Path : never;
}[keyof Paths];
type Arguments<Options, As> =
  Record<never, never> extends Options ? [options?: Options & { parseAs?: As }] : [options: Options & { parseAs?: As }];

/** openapi-fetch's own signature infers the type of the options from the call, and so lets a misspelt field through. */
type Call<Method extends string> = <Path extends PathWith<Method>, As extends ParseAs = 'json'>(
  path: Path,
  ...options: Arguments<FetchOptions<Operation<Path, Method>>, As>
) => Promise<FetchResponse<Operation<Path, Method>, { parseAs: As }, `${string}/${string}`>>;

export type FundbookClient = Pick<Client<Paths>, 'use' | 'eject'> & {
  [Method in 'get' | 'post' | 'put' | 'patch' | 'delete' as Uppercase<Method>]: Call<Method>;
};

/** The JSON body of a write, such as `BodyOf<'/v1/districts/{irn}/payroll/runs'>`. */
export type BodyOf<Path extends keyof Paths, Method extends string = 'post'> =
  Operation<Path, Method> extends { requestBody: { content: { 'application/json': infer Body } } } ? Body : never;

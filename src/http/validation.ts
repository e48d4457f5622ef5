// Checking a request's shape against its schema, and saying in words what is wrong with it.

import { Ajv, type AnySchemaObject, type ErrorObject, type Options, type SchemaObject } from 'ajv';
import type { FastifySchemaCompiler } from 'fastify';
import { installed } from '../api/features.js';
import { isCalendarDate, isTimeZone } from '../core/dates.js';
import { about, explained, type Fault, inRequestOrder, Refusal } from '../core/errors.js';
import { SECRET_KEYWORD, secretFields } from '../ledger/secrets/fields.js';
import { LargeBody } from './json-body.js';

export function schemaValidator(options: Options = {}): Ajv {
  const formats = {
    'document-type': (text: string): boolean => installed().documents.has(text),
    date: (text: string): boolean => isCalendarDate(text) && text >= '1000',
    'time-zone': isTimeZone,
    // Half of a surrogate pair could not be stored as it was sent.
    text: (text: string): boolean => !/\p{Surrogate}/u.test(text),
  };
  return new Ajv({
    verbose: true,
    allowUnionTypes: true,
    strictTypes: false,
    validateSchema: false,
    formats,
    keywords: [SECRET_KEYWORD],
    ...options,
  });
}

// A body is never coerced: an amount sent as a number is refused. A URL has only text, so its parts must be.
const firstFaultInBody = schemaValidator();
const allFaultsInBody = schemaValidator({ allErrors: true });
const allFaultsInUrl = schemaValidator({ allErrors: true, coerceTypes: 'array' });

/** Past this many values, listing every fault of a malformed body could take more memory than it is worth. */
const MOST_VALUES_TO_LIST = 1_000_000;

function holdsMoreThan(limit: number, body: unknown): boolean {
  const unread = [body];
  for (let count = 0; unread.length > 0; ) {
    const node = unread.pop();
    if (typeof node !== 'object' || node === null) continue;
    for (const value of Object.values(node)) {
      if (++count > limit) return true;
      unread.push(value);
    }
  }
  return false;
}

const shorten = (text: string): string => (text.length > 60 ? `${text.slice(0, 57)}...` : text);

function shown(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(shorten(value));
  if (typeof value === 'number') return `the number ${value}`;
  if (Array.isArray(value)) return 'a list';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

const TYPE_WORDS: Record<string, string> = {
  object: 'a JSON object',
  array: 'a list',
  string: 'text',
  integer: 'a whole number',
  boolean: 'true or false',
};

function expected(schema: AnySchemaObject): string {
  if (schema.enum) return `one of ${schema.enum.map((value: unknown) => JSON.stringify(value)).join(', ')}`;
  return schema.description ?? TYPE_WORDS[schema.type] ?? 'of another form';
}

/** A secret may also have been put in place of the object or list that should hold it. */
const mayBeSecret = (schema: AnySchemaObject, given: unknown): boolean =>
  schema.writeOnly || (typeof given !== 'object' && secretFields(schema).length > 0);

function faultOf({ keyword, instancePath, params, data, parentSchema: schema = {} }: ErrorObject): Fault {
  const path = instancePath
    .replace(/\/(\d+)(?=\/|$)/g, '[$1]')
    .replaceAll('/', '.')
    .replace(/^\./, '');
  const invalid = (at: string, cause: string, remedy: string): Fault =>
    explained('INVALID_REQUEST', at, about(at || 'The request', { cause, remedy }));
  const field = (name: string): string => (path ? `${path}.${shorten(name)}` : shorten(name));
  const length = (data as { length: number } | null)?.length;

  switch (keyword) {
    case 'required':
      return invalid(
        field(params.missingProperty),
        'is missing.',
        `It must be ${expected(schema.properties[params.missingProperty])}.`,
      );
    case 'additionalProperties': {
      const known = Object.keys(schema.properties ?? {});
      const remedy = known.length > 0 ? `Remove it, or use one of: ${known.join(', ')}.` : 'Remove it.';
      return invalid(field(params.additionalProperty), 'is not a field of this request.', remedy);
    }
    case 'maxLength':
      return invalid(path, `has ${length} characters.`, `Shorten it to ${params.limit}.`);
    case 'minItems':
      return invalid(path, `has ${length} items.`, `Give at least ${params.limit}.`);
    case 'maxItems':
      return {
        ...invalid(path, `has ${length} items.`, `Send at most ${params.limit} in one request.`),
        code: 'TOO_LARGE',
      };
    default:
      return invalid(
        path,
        `is ${mayBeSecret(schema, data) ? 'not acceptable' : shown(data)}.`,
        `It must be ${expected(schema)}.`,
      );
  }
}

function refusalOf(errors: readonly ErrorObject[], request: unknown): Refusal {
  // One value can break several keywords at once, which all give the same words.
  const faults = errors.filter((error) => error.keyword !== 'propertyNames').map(faultOf);
  return new Refusal(inRequestOrder([...new Map(faults.map((fault) => [fault.message, fault])).values()], request));
}

/** Ajv keeps what it has compiled, so each schema is compiled once, when a request first needs it. */
function errorsOf(checker: Ajv, schema: SchemaObject, value: unknown): ErrorObject[] {
  const validate = checker.compile(schema);
  return validate(value) ? [] : (validate.errors ?? []);
}

function bodyErrors(schema: SchemaObject, body: unknown): ErrorObject[] {
  const first = errorsOf(firstFaultInBody, schema, body);
  return first.length === 0 || holdsMoreThan(MOST_VALUES_TO_LIST, body)
    ? first
    : errorsOf(allFaultsInBody, schema, body);
}

export function validBody(schema: SchemaObject, given: unknown): object {
  // An action with nothing to say may leave its body out.
  const body = given ?? {};
  const errors = bodyErrors(schema, body);
  if (errors.length > 0) throw refusalOf(errors, body);
  return body;
}

function validUrlPart(schema: SchemaObject, given: unknown): object {
  const part = given ?? {};
  const errors = errorsOf(allFaultsInUrl, schema, part);
  if (errors.length > 0) throw refusalOf(errors, part);
  return part;
}

export const validatorCompiler: FastifySchemaCompiler<SchemaObject> =
  ({ schema, httpPart }) =>
  (given: unknown) => {
    if (given instanceof LargeBody) return { value: given };
    return { value: httpPart === 'body' ? validBody(schema, given) : validUrlPart(schema, given) };
  };

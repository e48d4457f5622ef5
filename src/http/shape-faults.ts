// A broken rule of a request's schema, as a fault.
import type { AnySchemaObject, ErrorObject } from 'ajv';
import { explained, type Fault, messageOf } from '../core/errors.js';
import type { FiguresOf } from '../core/figures.js';
import { keyInWords } from '../core/names.js';
import { shapeCause } from '../core/shape-words.js';
import { secretFields } from '../ledger/secrets/fields.js';

const shorten = (text: string): string => (text.length > 60 ? `${text.slice(0, 57)}...` : text);

function shown(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(shorten(value));
  if (typeof value === 'number') return `the number ${value}`;
  if (Array.isArray(value)) return 'a list';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

const JSON_TYPES: Record<string, string> = {
  object: 'a JSON object',
  array: 'a list',
  string: 'a JSON string',
  integer: 'a JSON number',
  boolean: 'true or false',
};

const typeOf = ({ type }: AnySchemaObject): string => [type].flat()[0];

/** What would do, for any user. A description says so only of a single value. */
function wanted(schema: AnySchemaObject): string | undefined {
  const { description, minimum, maximum } = schema;
  if (schema.enum) return `one of these: ${schema.enum.filter(Boolean).map(String).map(keyInWords).join(', ')}`;
  if (typeOf(schema) === 'integer') {
    const range = minimum === undefined ? '' : ` from ${minimum}${maximum === undefined ? ' up' : ` to ${maximum}`}`;
    return description ?? `a whole number${range}`;
  }
  return schema.pattern || schema.format || schema.minLength ? description : undefined;
}

function asSent(schema: AnySchemaObject, isOfWrongType: boolean): string | undefined {
  if (schema.enum) return `Send one of ${schema.enum.map((value: unknown) => JSON.stringify(value)).join(', ')}.`;
  const type = isOfWrongType && JSON_TYPES[typeOf(schema)];
  return type ? `Send ${type}.` : undefined;
}

/** A secret may also have been put in place of the object or list that should hold it. */
const mayBeSecret = (schema: AnySchemaObject, given: unknown): boolean =>
  schema.writeOnly || (typeof given !== 'object' && secretFields(schema).length > 0);

/** A longer list, such as every report's options, helps nobody. */
const MOST_OFFERED = 24;

interface Broken {
  /** The field that is missing or unknown, within the error's own place. */
  field?: string;
  /** For a programmer, after the path. */
  state: string;
  remedy: string;
  api?: string;
  figures?: Record<string, unknown>;
}

function brokenBy({ keyword, params, data, parentSchema: schema = {} }: ErrorObject): Broken {
  const count = (data as { length: number } | null)?.length;
  const mustBe = (of: AnySchemaObject, otherwise: string): string =>
    wanted(of) ? `It must be ${wanted(of)}.` : otherwise;
  const { limit } = params;
  switch (keyword) {
    case 'required': {
      const field = params.missingProperty;
      const own = schema.properties[field];
      const remedy = own.format === 'text' ? 'Fill it in.' : mustBe(own, 'Fill it in.');
      return { field, state: 'is missing', remedy, api: asSent(own, !wanted(own)) };
    }
    case 'additionalProperties': {
      const known = Object.keys(schema.properties ?? {});
      const others = known.length > MOST_OFFERED ? 'those that /docs lists' : known.join(', ');
      const api = known.length > 0 ? `Or use one of: ${others}.` : undefined;
      return { field: params.additionalProperty, state: 'is not a field of this request', remedy: 'Remove it.', api };
    }
    case 'maxLength':
      return { state: `has ${count} characters`, remedy: `Shorten it to ${limit}.`, figures: { count, most: limit } };
    case 'minItems':
      return { state: `has ${count} items`, remedy: `Give at least ${limit}.`, figures: { count, least: limit } };
    case 'maxItems':
      return { state: `has ${count} items`, remedy: `Give at most ${limit}.`, figures: { count, most: limit } };
    default: {
      const isSecret = mayBeSecret(schema, data);
      const given = isSecret || typeof data === 'object' ? undefined : shorten(String(data));
      return {
        state: `is ${isSecret ? 'not acceptable' : shown(data)}`,
        remedy: mustBe(schema, 'Correct it.'),
        api: asSent(schema, keyword === 'type'),
        figures: { given, least: schema.minimum ?? schema.minLength, most: schema.maximum },
      };
    }
  }
}

export function faultOf(error: ErrorObject): Fault {
  const { keyword: rule, instancePath } = error;
  const { field, state, remedy, api, figures: found } = brokenBy(error);
  const place = instancePath
    .replace(/\/(\d+)(?=\/|$)/g, '[$1]')
    .replaceAll('/', '.')
    .replace(/^\./, '');
  const path = field === undefined ? place : `${place && `${place}.`}${shorten(field)}`;
  const known = Object.entries({ rule, ...found }).filter(([, value]) => value !== undefined);
  const figures: FiguresOf<'INVALID_REQUEST' | 'TOO_LARGE'> = Object.fromEntries(
    known.map(([name, value]) => [name, String(value)]),
  );
  const code = rule === 'maxItems' ? 'TOO_LARGE' : 'INVALID_REQUEST';
  return {
    ...explained(code, path, { cause: shapeCause('This', figures), remedy, api, figures }),
    message: messageOf({ cause: `${path || 'The request'} ${state}.`, remedy, api }),
  };
}

export const unknownFieldFault = (field: string, offered: readonly string[]): Fault =>
  faultOf({
    keyword: 'additionalProperties',
    instancePath: '',
    schemaPath: '',
    params: { additionalProperty: field },
    parentSchema: { properties: Object.fromEntries(offered.map((name) => [name, {}])) },
  });

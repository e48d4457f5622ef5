// Where a schema has secrets, and how to change just those in a value.

import { masked } from './sealed.js';

/** In a schema, it marks a secret and gives its purpose. */
export const SECRET_KEYWORD = 'x-secret';

/** A field's name, or null for every item of a list or a record. */
type Step = string | null;

export interface SecretField {
  steps: readonly Step[];
  purpose: string;
}

interface Schema {
  [SECRET_KEYWORD]?: string;
  properties?: Record<string, Schema>;
  patternProperties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
  items?: Schema;
  anyOf?: Schema[];
  allOf?: Schema[];
  oneOf?: Schema[];
}

function fieldsUnder(schema: Schema | boolean | undefined, steps: Step[]): SecretField[] {
  if (typeof schema !== 'object') return [];
  const {
    [SECRET_KEYWORD]: purpose,
    properties = {},
    patternProperties = {},
    anyOf = [],
    allOf = [],
    oneOf = [],
  } = schema;
  if (purpose) return [{ steps, purpose }];
  const items = [schema.items, schema.additionalProperties, ...Object.values(patternProperties)];
  return [
    ...Object.entries(properties).flatMap(([name, each]) => fieldsUnder(each, [...steps, name])),
    ...items.flatMap((each) => fieldsUnder(each, [...steps, null])),
    ...[...anyOf, ...allOf, ...oneOf].flatMap((each) => fieldsUnder(each, steps)),
  ];
}

export const distinct = (fields: readonly SecretField[]): SecretField[] => [
  ...new Map(fields.map((field) => [JSON.stringify(field.steps), field])).values(),
];

export const secretFields = (schema: object | undefined): SecretField[] => distinct(fieldsUnder(schema, []));

function changedAt(
  node: unknown,
  steps: readonly Step[],
  path: string,
  change: (text: string, path: string) => string,
): unknown {
  const [step, ...rest] = steps;
  if (step === undefined) return typeof node === 'string' ? change(node, path) : node;
  if (typeof node !== 'object' || node === null) return node;
  if (Array.isArray(node))
    return step === null ? node.map((item, index) => changedAt(item, rest, `${path}[${index}]`, change)) : node;
  return Object.fromEntries(
    Object.entries(node).map(([name, value]) => [
      name,
      name === (step ?? name) ? changedAt(value, rest, path ? `${path}.${name}` : name, change) : value,
    ]),
  );
}

/** A copy of a value with each of its secrets changed. `path` is the secret's place, as a fault gives it. */
export function mapSecrets<Value>(
  value: Value,
  fields: readonly SecretField[],
  change: (text: string, field: SecretField, path: string) => string,
): Value {
  let changed: unknown = value;
  for (const field of fields) changed = changedAt(changed, field.steps, '', (text, path) => change(text, field, path));
  return changed as Value;
}

export const withMasks = <Value>(value: Value, fields: readonly SecretField[]): Value =>
  mapSecrets(value, fields, masked);

export function secretsIn(value: unknown, fields: readonly SecretField[]): string[] {
  const found: string[] = [];
  mapSecrets(value, fields, (text) => {
    found.push(text);
    return text;
  });
  return found;
}

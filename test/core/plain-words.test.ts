// The console shows any cause and remedy as it stands, so the source is read for one that is a programmer's.
import { readdirSync, readFileSync } from 'node:fs';
import { parseAst } from 'vite';
import { expect, test } from 'vitest';
import { jargonIn } from '../support/plain-words.js';

const SOURCE = new URL('../../src/', import.meta.url);

/** Their sentences are for whoever runs a command or writes a program, or answer a request that no page can make. */
const FOR_PROGRAMMERS =
  /^(cli|client|demo|web)\/|^http\/(openapi|json-body|shape-faults)\.ts$|^platform\/replica\/address\.ts$/;
const isAside = ({ type, key, id, callee }) =>
  ['api', 'summary', 'description'].includes((key ?? id)?.name) ||
  (type === 'NewExpression' && /Error$/.test(callee.name));

function* textsIn(node) {
  if (typeof node !== 'object' || node === null || isAside(node)) return;
  // What a field means is shown in the OpenAPI description alone.
  if (node.callee?.name === 'Means') return yield* textsIn(node.arguments.slice(1));
  if (node.type === 'Literal' && typeof node.value === 'string') yield node.value;
  if (node.type === 'TemplateLiteral') yield node.quasis.map(({ value }) => value.cooked).join('0');
  for (const part of Object.values(node)) yield* textsIn(part);
}

const sentencesIn = (code) => [...textsIn(parseAst(code, { lang: 'ts' }))].filter((text) => / .*\.$/s.test(text));

const sentences = readdirSync(SOURCE, { recursive: true })
  .filter((file) => file.endsWith('.ts') && !FOR_PROGRAMMERS.test(file))
  .flatMap((file) => sentencesIn(readFileSync(new URL(file, SOURCE), 'utf8')).map((text) => ({ file, text })));

test('a route is found in a remedy, and left alone in what is for a programmer', () => {
  const code = "refuse({ remedy: 'Set its fundClass with PATCH /accounts.', api: 'See PUT /settings.' })";
  expect(sentencesIn(code).map(jargonIn)).toEqual([['method PATCH', 'route /accounts', 'path fundClass']]);
});

test("no cause or remedy names a route, a header, a code or a request's field: those go in its `api`", () => {
  expect(sentences.length).toBeGreaterThan(500);
  expect(sentences.filter(({ text }) => jargonIn(text).length > 0)).toEqual([]);
});

test('none says that the request has done something, since a dry run gives the same words', () => {
  const done = /\b(was|were) (not read|read (because|with)|created|left out|skipped|ignored)\b/;
  expect(sentences.filter(({ text }) => done.test(text))).toEqual([]);
});

test('what each field of a request must be is said in plain words', () => {
  const described = new Set<string>();
  JSON.parse(readFileSync(new URL('../openapi/openapi.json', SOURCE), 'utf8'), (_name, value) => {
    if (value?.description && (value.pattern || value.format || value.minimum))
      described.add(value.description.split(' Format: ').at(-1));
    return value;
  });
  expect(described.size).toBeGreaterThan(20);
  expect([...described].filter((text) => jargonIn(text).length > 0)).toEqual([]);
});

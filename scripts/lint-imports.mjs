// Keeps imports pointing one way. Biome finds cycles of files; it cannot order folders or follow a rule's imports.
// Usage: node scripts/lint-imports.mjs [ROOT]
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import { parseSync } from 'vite';

/** A folder may import its own files, and those on the rows below it. */
const ORDER = [
  ['src/cli'],
  ['src/http', 'src/demo'],
  ['src/modules.ts'],
  ['src/features'],
  ['src/posting'],
  ['src/api'],
  ['src/reports', 'src/platform'],
  ['src/ledger'],
  ['db'],
  ['src/core'],
];

/** These run outside the server, so they take only what is named here, and the server takes nothing of theirs. */
const CLIENTS = { 'src/web': /^src\/(core\/|client\/retry\.ts$)/, 'src/client': /^$/ };

const IMPURE = /^(db\/|node:|drizzle-orm|better-sqlite3|fastify|@fastify\/)/;
/** Their types alone would hand a rule the database. */
const HANDLES = /^src\/ledger\/(books|write\/work)\.ts$/;

const root = process.argv[2] ?? '.';
const files = ['db', 'src']
  .flatMap((top) => readdirSync(join(root, top), { recursive: true }).map((path) => join(top, path)))
  .map((path) => path.replaceAll(sep, '/'))
  .filter((path) => /\.tsx?$/.test(path));

/** What a file imports: the path of a file of ours or the name of a package, and whether it takes only types. */
function importsOf(file) {
  const source = readFileSync(join(root, file), 'utf8');
  const { staticImports, staticExports, dynamicImports } = parseSync(file, source).module;
  // `import { type A }` still loads its module, and `import type { A }` does not.
  const isErased = ({ start, end }) => /^(im|ex)port type /.test(source.slice(start, end));
  const found = [
    ...staticImports.map((each) => [each.moduleRequest.value, isErased(each)]),
    ...staticExports.flatMap((each) => each.entries.map((entry) => [entry.moduleRequest?.value, isErased(each)])),
    ...dynamicImports.map(({ moduleRequest: { start, end } }) => [source.slice(start + 1, end - 1), false]),
  ];
  const resolved = (name) => posix.join(posix.dirname(file), name).replace(/\.js$/, '.ts');
  return found
    .filter(([name]) => name)
    .map(([name, typesOnly]) => ({ target: name.startsWith('.') ? resolved(name) : name, typesOnly }));
}

const graph = new Map(files.map((file) => [file, importsOf(file)]));
const FOLDERS = [...ORDER.flat(), ...Object.keys(CLIENTS)];
const folderOf = (path) => FOLDERS.find((folder) => path === folder || path.startsWith(`${folder}/`));
const rowOf = (folder) => ORDER.findIndex((row) => row.includes(folder));

function* breachesOf(file) {
  const from = folderOf(file);
  if (!from) return yield 'is in no folder of the order in scripts/lint-imports.mjs';
  for (const { target } of graph.get(file)) {
    if (target === 'decimal.js' && from !== 'src/core') yield 'imports decimal.js, which belongs to src/core';
    const to = folderOf(target);
    if (!to || to === from) continue;
    if (!(CLIENTS[from]?.test(target) ?? rowOf(to) > rowOf(from)))
      yield `imports ${target}, but ${from} may not use it`;
  }
  if (file.endsWith('-rule.ts')) yield* impuritiesOf(file);
}

function* impuritiesOf(rule) {
  const loaded = new Set([rule]);
  for (const file of loaded) {
    for (const { target, typesOnly } of graph.get(file) ?? []) {
      if (typesOnly && file !== rule) continue;
      if (IMPURE.test(target) || HANDLES.test(target))
        yield `is a pure rule, but reaches ${target}${file === rule ? '' : ` through ${file}`}`;
      else if (!typesOnly) loaded.add(target);
    }
  }
}

for (const file of files) {
  for (const breach of new Set(breachesOf(file))) {
    console.error(`${file} ${breach}`);
    process.exitCode = 1;
  }
}

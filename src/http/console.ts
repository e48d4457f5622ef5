// Serves the treasurer's console, which `npm run build` bundles from src/web.

import { join } from 'node:path';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance } from 'fastify';
import { PACKAGE_ROOT } from '../../db/package-root.js';
import { RETURN_PATH } from '../platform/access/provider-settings.js';

const BUNDLE = join(PACKAGE_ROOT, 'dist', 'web');

/** Nothing inline, nothing from elsewhere, and no text ever parsed as markup. */
const POLICY = [
  "default-src 'none'",
  ...['script', 'style', 'img', 'font', 'connect'].map((kind) => `${kind}-src 'self'`),
  ...['base-uri', 'form-action', 'frame-ancestors'].map((directive) => `${directive} 'none'`),
  "require-trusted-types-for 'script'",
].join('; ');

/** The console finds its page from the address, so each of these gets the same file. */
const PAGES = ['/', '/account', RETURN_PATH, '/operator', '/d/*'];

const OPEN = { config: { permission: 'public' }, schema: { hide: true } } as const;

export async function serveConsole(app: FastifyInstance): Promise<void> {
  await app.register(async (scope) => {
    await scope.register(fastifyStatic, { root: BUNDLE, serve: false });
    for (const url of PAGES)
      scope.get(url, OPEN, (_request, reply) => reply.header('content-security-policy', POLICY).sendFile('index.html'));
    // A bundled file's name holds a hash of its content.
    scope.get<{ Params: { name: string } }>('/assets/:name', OPEN, ({ params }, reply) =>
      reply.sendFile(params.name, join(BUNDLE, 'assets'), { immutable: true, maxAge: '365d' }),
    );
  });
}

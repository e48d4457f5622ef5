import type { FastifyInstance } from 'fastify';
import { refuse } from '../core/errors.js';

const utf8 = new TextDecoder('utf-8', { fatal: true });

function parseJson(bytes: Buffer): unknown {
  if (bytes.length === 0) return undefined;
  try {
    return JSON.parse(utf8.decode(bytes));
  } catch (error) {
    const cause = error instanceof SyntaxError ? `is not JSON (${error.message})` : 'is not UTF-8';
    return refuse('INVALID_REQUEST', '', `The body ${cause}. Send one whole JSON object, encoded as UTF-8.`);
  }
}

/** Fastify's own parser would turn bytes that are not UTF-8 into replacement characters, and so store a wrong name. */
export function readJsonBodies(app: FastifyInstance): void {
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('application/json', { parseAs: 'buffer' }, async (_request: unknown, bytes: Buffer) =>
    parseJson(bytes),
  );
}

import swagger from '@fastify/swagger';
import swaggerUi from '@fastify/swagger-ui';
import type { FastifyInstance } from 'fastify';
import { PERMISSIONS } from '../core/roles.js';
import { VERSION } from '../core/version.js';
import { Problem } from './problems.js';

const DESCRIPTION = `A fund-accounting ledger for Ohio school districts.

Amounts are strings with two decimals. Every write takes \`?dryRun=true\` and an \`Idempotency-Key\`, and is stored whole or not at all.`;

/** Describes the routes that are added after it, and serves Swagger UI at /docs. */
export async function describeApi(app: FastifyInstance): Promise<void> {
  app.addSchema({ ...Problem, $id: 'Problem' });
  await app.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: {
        title: 'Fundbook',
        version: VERSION,
        description: DESCRIPTION,
        license: { name: 'MIT', identifier: 'MIT' },
      },
      components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
      security: [{ token: [] }],
    },
    refResolver: { buildLocalReference: (schema) => String(schema.$id) },
    transform({ schema, url, route }) {
      const permission = route.config?.permission;
      if (permission === undefined || permission === 'public') return { url, schema: { ...schema, security: [] } };
      const roles = ['operator', ...PERMISSIONS[permission]];
      return { url, schema: { ...schema, description: `Roles: ${roles.join(', ')}.`, 'x-roles': roles } };
    },
  });
  await app.register(swaggerUi, {
    routePrefix: '/docs',
    theme: { title: 'Fundbook API' },
    uiConfig: { layout: 'BaseLayout' },
  });
}

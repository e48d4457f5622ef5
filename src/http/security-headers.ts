import { IncomingMessage, type OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { Socket } from 'node:net';
import helmet from 'helmet';

function helmetHeaders(): OutgoingHttpHeaders {
  const response = new ServerResponse(new IncomingMessage(new Socket()));
  // Whether to insist on HTTPS is for the proxy that serves it to say.
  const setHeaders = helmet({
    strictTransportSecurity: false,
    contentSecurityPolicy: { directives: { upgradeInsecureRequests: null } },
  });
  setHeaders(response.req, response, (error) => {
    if (error) throw error;
  });
  return { ...response.getHeaders() };
}

/** Worked out once. Fastify's plugin for helmet would do so again for every request. */
export const SECURITY_HEADERS = helmetHeaders();

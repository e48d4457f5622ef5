// A user's own one-time codes. No treasurer can set or remove them, since a user may belong to other districts.

import { type Static, Type } from 'typebox';
import { refuse } from '../core/errors.js';
import { Fields, Means } from '../core/wire.js';
import { admitAgain } from './guard.js';
import {
  confirm,
  confirmPassword,
  EXAMPLE_PROOF,
  GivenCode,
  GivenPassword,
  Proof,
  requireBestProof,
} from './proofs.js';
import { begin, type SessionRoute, SessionView, sessionOf, sessionView } from './session-route.js';

const FirstCode = Fields({ code: Means('The code that the app shows now.', GivenCode) });
const WithRecoveryCodes = Fields({
  ...SessionView.properties,
  recoveryCodes: Means(
    'Each stands in for a one-time code, once. They are never shown again.',
    Type.Array(Type.String()),
  ),
});

export const CODE_ROUTES: SessionRoute[] = [
  {
    method: 'POST',
    url: '/v1/session/codes',
    operationId: 'prepareCodes',
    summary: 'Make a secret for your authenticator app. Nothing changes until you send one of its codes',
    body: { ...Fields({ password: GivenPassword }), examples: [{ password: EXAMPLE_PROOF.password }] },
    answer: Fields({
      secret: Means('The key to type into the app, in base 32.', Type.String()),
      uri: Means('The same as an otpauth address, for a QR code.', Type.String()),
    }),
    async handle(request) {
      const { username } = await confirmPassword(request, (request.body as Proof).password);
      return request.server.access.codes.prepare(username);
    },
  },
  {
    method: 'PUT',
    url: '/v1/session/codes',
    operationId: 'turnOnCodes',
    summary: 'Turn one-time codes on with the first of them, which ends your other sessions',
    body: { ...FirstCode, examples: [{ code: EXAMPLE_PROOF.code }] },
    answer: WithRecoveryCodes,
    async handle(request, reply) {
      const [{ username }, { code }] = [sessionOf(request), request.body as Static<typeof FirstCode>];
      admitAgain(request);
      requireBestProof(request);
      const recoveryCodes = request.server.access.codes.turnOn(username, code);
      request.log.info({ username }, 'one-time codes turned on');
      return { ...begin(request, reply, username), recoveryCodes };
    },
  },
  {
    method: 'POST',
    url: '/v1/session/codes/recovery',
    operationId: 'renewRecoveryCodes',
    summary: 'Replace your recovery codes',
    body: { ...Proof, examples: [EXAMPLE_PROOF] },
    answer: WithRecoveryCodes,
    async handle(request) {
      const [username, { codes }] = [await confirm(request), request.server.access];
      if (!codes.areOn(username))
        refuse('NOT_FOUND', '', { cause: 'You have no one-time codes.', remedy: 'Set them up first.' });
      const recoveryCodes = codes.renewRecoveryCodes(username);
      request.log.info({ username }, 'recovery codes replaced');
      return { ...sessionView(request, sessionOf(request)), recoveryCodes };
    },
  },
  {
    method: 'POST',
    url: '/v1/session/codes/remove',
    operationId: 'turnOffCodes',
    summary: 'Turn your one-time codes off',
    body: { ...Proof, examples: [EXAMPLE_PROOF] },
    async handle(request) {
      const username = await confirm(request);
      request.server.access.codes.turnOff(username);
      request.log.info({ username }, 'one-time codes turned off');
      return sessionView(request, sessionOf(request));
    },
  },
];

// Signing in with a password, signing out, and answering invitations.

import type { Static } from 'typebox';
import { refuse } from '../core/errors.js';
import { plainCaller } from '../core/roles.js';
import { Fields, Identifier, Irn } from '../core/wire.js';
import { acceptRole, declineRole, Password, refuseInvitation } from '../platform/access/members.js';
import { admitAgain, SESSION_COOKIE } from './guard.js';
import { confirmPassword, GivenPassword, Proof, requireCode, withPassword } from './proofs.js';
import { irnOf } from './route.js';
import { begin, COOKIE, type SessionRoute, sessionOf, sessionView } from './session-route.js';

const SignIn = Fields({ username: Identifier, ...Proof.properties });
const PasswordChange = Fields({ password: GivenPassword, newPassword: Password });

/** An invitation is answered in its district's own file, and so in its audit trail. */
function answering(command: typeof acceptRole): Pick<SessionRoute, 'url' | 'params' | 'handle'> {
  return {
    url: '/v1/session/invitations/:irn',
    params: Fields({ irn: Irn }),
    async handle(request) {
      const [session, irn] = [sessionOf(request), irnOf(request)];
      // The same answer whether or not there is such a district.
      if (!request.server.access.users.districtsOf(session.username).includes(irn)) refuseInvitation();
      const sender = { caller: plainCaller(request.caller), admit: () => admitAgain(request) };
      await request.server.districts.submit(irn, { ...sender, command, input: { username: session.username } });
      return sessionView(request, session);
    },
  };
}

export const SESSION_ROUTES: SessionRoute[] = [
  {
    method: 'POST',
    url: '/v1/session',
    isPublic: true,
    operationId: 'signIn',
    summary: 'Sign in, to a cookie',
    body: { ...SignIn, examples: [{ username: 'treasurer', password: 'choose a long one of your own' }] },
    async handle(request, reply) {
      const { username, password, code } = request.body as Static<typeof SignIn>;
      const user = await withPassword(request, username, password);
      if (!user)
        refuse('UNAUTHENTICATED', 'password', {
          cause: `The username or the password is wrong.`,
          remedy: `Try again, or ask the operator to reset it.`,
        });
      requireCode(request, user.username, code);
      return begin(request, reply, user.username);
    },
  },
  {
    method: 'GET',
    url: '/v1/session',
    operationId: 'getSession',
    summary: 'Who is signed in, with their districts and roles',
    handle: async (request) => sessionView(request, sessionOf(request)),
  },
  {
    method: 'PUT',
    url: '/v1/session/password',
    operationId: 'changePassword',
    summary: 'Change your password, which ends your other sessions and unlinks your accounts at identity providers',
    body: {
      ...PasswordChange,
      examples: [{ password: 'choose a long one of your own', newPassword: 'and then choose another' }],
    },
    async handle(request, reply) {
      const { password, newPassword } = request.body as Static<typeof PasswordChange>;
      const user = await confirmPassword(request, password);
      // Codes that are turned on, or a reset, while the new one is being hashed must not be overtaken.
      await request.server.access.users.setPassword(user, newPassword, () => admitAgain(request));
      return begin(request, reply, user.username);
    },
  },
  {
    method: 'PUT',
    operationId: 'acceptInvitation',
    summary: 'Accept the role that a district offers',
    ...answering(acceptRole),
  },
  {
    method: 'DELETE',
    operationId: 'declineInvitation',
    summary: 'Decline the role that a district offers',
    ...answering(declineRole),
  },
  {
    method: 'DELETE',
    url: '/v1/session',
    operationId: 'signOut',
    summary: 'Sign out',
    answer: Fields({}),
    async handle(request, reply) {
      request.server.access.sessions.end(sessionOf(request).secret);
      reply.clearCookie(SESSION_COOKIE, COOKIE);
      return {};
    },
  },
];

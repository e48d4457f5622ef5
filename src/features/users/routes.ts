import { type Static, Type } from 'typebox';
import { PAGED, PAGED_BY_KEY, PageOf } from '../../api/paging.js';
import { type ReadContext, type Route, read, write } from '../../api/routes.js';
import { ACCOUNT_FILTER } from '../../core/account-filter.js';
import { isWithin } from '../../core/account-scope.js';
import { refuse } from '../../core/errors.js';
import { mapPage, pageOfList } from '../../core/paging.js';
import { Fields, Means, Nullable } from '../../core/wire.js';
import type { Books } from '../../ledger/books.js';
import { refuseAsNotOwn } from '../../ledger/documents/own-documents.js';
import { isOperator, requireGrantable } from '../../platform/access/grants.js';
import {
  findMember,
  grantRole,
  Member,
  membersAndInvited,
  NewMember,
  Password,
  removeRole,
  requireMember,
  Username,
} from '../../platform/access/members.js';
import { hashPassword } from '../../platform/access/passwords.js';
import { putSignInRules, SignInRules, signInRulesOf } from '../../platform/access/sign-in-rules.js';
import {
  createToken,
  listTokens,
  MadeToken,
  NewToken,
  requireToken,
  revokeToken,
  TokenView,
} from '../../platform/access/tokens.js';

const TOKEN_ID = { id: Type.String() };
const USER = { username: Username };
const UsedToken = Fields({
  ...TokenView.properties,
  lastUsedAt: Nullable(Type.String({ description: 'To within a minute' })),
});

const ListedMember = Fields({
  ...Member.properties,
  hasCodes: Means('They give a one-time code with their password.', Type.Optional(Type.Boolean())),
  providers: Means('The identity providers that sign them in.', Type.Optional(Type.Array(Type.String()))),
});

/** Anyone can be invited, so an invitation tells nothing of how its user is guarded. */
function withWaysIn(member: Member, { codes, links }: ReadContext['access']): Static<typeof ListedMember> {
  const { username, invited } = member;
  if (invited) return member;
  return { ...member, hasCodes: codes.areOn(username), providers: links.of(username).map(({ provider }) => provider) };
}

function withLastUse<Token extends { id: number }>(
  books: Books,
  { access }: Pick<ReadContext, 'access'>,
  token: Token,
): Token & { lastUsedAt: string | null } {
  return { ...token, lastUsedAt: access.sessions.lastTokenUse(books.district.irn, token.id) };
}

const tokenRoutes: Route[] = [
  write({
    path: '/tokens',
    operationId: 'createToken',
    summary: 'Make a token for one role in this district',
    permission: 'users:manage',
    narrows: true,
    creates: true,
    body: NewToken,
    example: { name: 'Payroll service', role: 'payroll' },
    answer: MadeToken,
    command: createToken,
  }),
  read({
    path: '/tokens',
    operationId: 'listTokens',
    summary: 'List the tokens, without their secrets',
    permission: 'users:manage',
    narrows: true,
    query: PAGED,
    answer: PageOf(UsedToken),
    read: (books, query, context) =>
      mapPage(listTokens(books.db, query, context.caller), (token) => withLastUse(books, context, token)),
  }),
  read({
    path: '/tokens/:id',
    operationId: 'getToken',
    summary: 'Read a token, without its secret',
    permission: 'users:manage',
    params: TOKEN_ID,
    answer: UsedToken,
    read: (books, { id }, context) => withLastUse(books, context, requireToken(books.db, id)),
  }),
  write({
    method: 'DELETE',
    path: '/tokens/:id',
    operationId: 'revokeToken',
    summary: 'Revoke a token',
    permission: 'users:manage',
    narrows: true,
    params: TOKEN_ID,
    answer: TokenView,
    command: revokeToken,
  }),
];

// A user is made before their role is granted, so a crash between the two leaves someone who may do nothing.
const memberRoutes: Route[] = [
  write({
    path: '/users',
    operationId: 'createUser',
    summary: 'Create a user, with a role in this district',
    permission: 'users:manage',
    narrows: true,
    creates: true,
    body: Fields({ ...NewMember.properties, password: Password }),
    example: {
      username: 'treasurer',
      name: 'Example Treasurer',
      role: 'treasurer',
      password: 'choose a long one of your own',
    },
    answer: Member,
    async submit(districts, { input: { password, ...member }, ...submission }, { irn, access }) {
      const user = { ...member, passwordHash: await hashPassword(password) };
      // Inside the write, so that a refusal or a retry makes no user, however many are sent at once.
      const before = ({ db }: Books): void => {
        requireGrantable(db, submission.caller, member);
        access.users.add(user, submission);
        if (!submission.dryRun) access.users.noteDistrict(member.username, irn);
      };
      return districts.submit(irn, { ...submission, before, command: grantRole, input: member });
    },
  }),
  write({
    method: 'PUT',
    path: '/users/:username',
    operationId: 'setUserRole',
    summary: 'Give a user who exists a role in this district, or change it. One from another district must accept',
    permission: 'users:manage',
    narrows: true,
    params: USER,
    body: Fields({
      role: Member.properties.role,
      accounts: Means(
        'The only accounts that they see and post to. Left out, they keep those that they have, and null gives them all.',
        Type.Optional(Nullable(Fields(ACCOUNT_FILTER))),
      ),
    }),
    example: { role: 'treasurer' },
    answer: Member,
    async submit(districts, { input: { username, ...grant }, ...submission }, { irn, access }) {
      const { name } =
        access.users.find(username) ??
        refuse('NOT_FOUND', 'username', {
          cause: `There is no user ${username}.`,
          remedy: `Check the username, or add them as a new user.`,
          api: `See POST /users.`,
          figures: { username },
        });
      const fromElsewhere = access.users.districtsOf(username).some((each) => each !== irn);
      if (!submission.dryRun) access.users.noteDistrict(username, irn);
      const outcome = await districts.submit(irn, {
        ...submission,
        command: grantRole,
        input: { username, name, ...grant, fromElsewhere },
      });
      if (!submission.dryRun || outcome.replayed || isOperator(submission.caller)) return outcome;
      // A dry run leaves no audit record, so it must not be a way to look up other districts' people.
      const known = findMember(districts.books(irn).db, username)?.name;
      return { ...outcome, answer: { ...outcome.answer, name: known ?? username } };
    },
  }),
  read({
    path: '/users',
    operationId: 'listUsers',
    summary: 'List the users who have a role in this district, or are invited to one',
    permission: 'users:manage',
    narrows: true,
    query: PAGED_BY_KEY,
    answer: PageOf(ListedMember),
    read({ db }, query, { caller, access }) {
      const shown = membersAndInvited(db).filter(({ accounts }) => isWithin(accounts, caller.accounts));
      const page = pageOfList(query, shown, (member) => member.username);
      return mapPage(page, (member) => withWaysIn(member, access));
    },
  }),
  read({
    path: '/users/:username',
    operationId: 'getUser',
    summary: "Read a user's role",
    permission: 'users:manage',
    narrows: true,
    params: USER,
    answer: Member,
    read({ db }, { username }, { caller }) {
      const member = requireMember(db, username);
      return isWithin(member.accounts, caller.accounts)
        ? member
        : refuseAsNotOwn(`The role of ${username}`, 'username');
    },
  }),
  write({
    method: 'DELETE',
    path: '/users/:username',
    operationId: 'removeUserRole',
    summary: "Take away a user's role in this district",
    permission: 'users:manage',
    narrows: true,
    params: USER,
    answer: Member,
    command: removeRole,
  }),
];

const ruleRoutes: Route[] = [
  write({
    method: 'PUT',
    path: '/sign-in-rules',
    operationId: 'putSignInRules',
    summary: 'Require one-time codes, or stop requiring them. It takes effect at once, in open sessions too',
    permission: 'users:manage',
    body: SignInRules,
    example: { requireCodes: true },
    answer: SignInRules,
    command: putSignInRules,
  }),
  read({
    path: '/sign-in-rules',
    operationId: 'getSignInRules',
    summary: 'Read what the district asks of those who sign in',
    permission: 'users:manage',
    narrows: true,
    answer: SignInRules,
    read: ({ db }) => signInRulesOf(db),
  }),
];

export const userRoutes: Route[] = [...tokenRoutes, ...memberRoutes, ...ruleRoutes];

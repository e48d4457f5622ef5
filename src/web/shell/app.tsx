import type { ReactNode } from 'react';
import { Route, Router, Switch } from 'wouter';
import { AccountPage } from '../account/account-page.js';
import { SignedOn } from '../account/sign-on.js';
import { type Session, useSession } from '../api/session.js';
import { guardNavigation } from '../forms/unposted.js';
import { Operator, UnlessNew } from '../operator/operator.js';
import { Asking } from '../ui/asking.js';
import { Loaded } from '../ui/states.js';
import { DistrictPages } from './district-pages.js';
import { DistrictPicker } from './district-picker.js';
import { SignIn, SignInAgain } from './sign-in.js';

function SignedIn({ user }: { user: Session }): ReactNode {
  return (
    <>
      <Switch>
        <Route path="/d/:irn" nest>
          {({ irn }) => <DistrictPages key={irn} user={user} irn={irn} />}
        </Route>
        <Route path="/account">
          <AccountPage user={user} />
        </Route>
        <Route>
          <DistrictPicker user={user} />
        </Route>
      </Switch>
      <SignInAgain user={user} />
    </>
  );
}

/** Signing in happens at whatever address was asked for, so a shared link still leads to its view. */
function Books(): ReactNode {
  const signIn = (
    <UnlessNew>
      <SignIn />
    </UnlessNew>
  );
  return (
    <Loaded query={useSession()}>{(user) => (user ? <SignedIn key={user.username} user={user} /> : signIn)}</Loaded>
  );
}

export function App(): ReactNode {
  return (
    <Router aroundNav={guardNavigation}>
      <Switch>
        <Route path="/operator" component={Operator} />
        <Route path="/signed-on" component={SignedOn} />
        <Route component={Books} />
      </Switch>
      <Asking />
    </Router>
  );
}

// The operator's pages, and the walk through a new district. The token is held in this page's state, and nowhere else.

import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Redirect } from 'wouter';
import { request } from '../api/request.js';
import type { Answer } from '../api/types.js';
import { DistrictContext } from '../district.js';
import { Loaded } from '../ui/states.js';
import { CodesPage } from './codes-page.js';
import { DistrictStep } from './district-step.js';
import type { Made } from './file-step.js';
import { useInstallation } from './installation.js';
import { MoveInStep } from './move-in-step.js';
import { type PageName, usePageName } from './operator-page.js';
import { PositionsPage } from './positions-page.js';
import { StatusPage } from './status-page.js';
import { TokenStep } from './token-step.js';
import { TokensPage } from './tokens-page.js';
import { type Treasurer, TreasurerStep } from './treasurer-step.js';

/** These steps share their parts with the district's own pages, in which the operator may do as a treasurer does. */
function InDistrict({ token, district: { irn, name, movedIn } }: { token: string; district: Made }): ReactNode {
  const [treasurer, setTreasurer] = useState<Treasurer>();
  const month = useQuery({
    queryKey: ['operator', irn],
    queryFn: () => request<Answer<'/working-month'>>('get', '/working-month', { irn, token }),
    gcTime: 0,
  });
  return (
    <Loaded query={month}>
      {(working) => (
        <DistrictContext
          value={{ ...working, irn, name, role: 'treasurer', username: 'operator', documentTypes: [], may: () => true }}
        >
          {treasurer ? (
            <MoveInStep token={token} treasurer={treasurer} movedIn={movedIn} />
          ) : (
            <TreasurerStep token={token} onDone={setTreasurer} />
          )}
        </DistrictContext>
      )}
    </Loaded>
  );
}

function DistrictsPage({ token }: { token: string }): ReactNode {
  const [district, setDistrict] = useState<Made>();
  return district ? (
    <InDistrict token={token} district={district} />
  ) : (
    <DistrictStep token={token} onDone={setDistrict} />
  );
}

const PAGES: Record<PageName, (props: { token: string }) => ReactNode> = {
  districts: DistrictsPage,
  status: StatusPage,
  tokens: TokensPage,
  codes: CodesPage,
  positions: PositionsPage,
};

export function Operator(): ReactNode {
  const [token, setToken] = useState<string>();
  const Shown = PAGES[usePageName()];
  return token ? <Shown token={token} /> : <TokenStep onDone={setToken} />;
}

/** With no district there is nothing to sign in to, and the walk begins instead. */
export function UnlessNew({ children }: { children: ReactNode }): ReactNode {
  return (
    <Loaded query={useInstallation()}>
      {({ isNew }) => (isNew ? <Redirect href="/operator" replace /> : children)}
    </Loaded>
  );
}

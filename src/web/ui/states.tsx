// What stands in a page's place while it has nothing to show.
import type { ReactNode } from 'react';
import { faultsOf } from '../api/request.js';
import { Button } from './buttons.js';
import { Notice } from './notices.js';

export const Empty = ({ children }: { children: ReactNode }): ReactNode => <div className="empty">{children}</div>;

const Loading = (): ReactNode => (
  <div className="empty loading" role="status">
    Loading…
  </div>
);

interface Asked<Value> {
  data: Value | undefined;
  error: unknown;
  refetch(): unknown;
}

/** Several queries as one, which has its data once they all have. */
export function together<Values extends object>(
  queries: { [Name in keyof Values]: Asked<Values[Name]> },
): Asked<Values> {
  const all: [string, Asked<unknown>][] = Object.entries(queries);
  const isRead = all.every(([, { data }]) => data !== undefined);
  return {
    data: isRead ? (Object.fromEntries(all.map(([name, { data }]) => [name, data])) as Values) : undefined,
    error: all.find(([, { error }]) => error)?.[1].error,
    refetch: () => Promise.all(all.map(([, query]) => query.refetch())),
  };
}

function Failed({ query, stale }: { query: Asked<unknown>; stale?: boolean }): ReactNode {
  return (
    <Notice tone="bad">
      {stale && <p>What is shown below may be out of date.</p>}
      {faultsOf(query.error).map(({ path, message }) => (
        <p key={path + message}>{message}</p>
      ))}
      <Button onClick={() => query.refetch()}>Try again</Button>
    </Notice>
  );
}

/** If reading again fails, what was read stays under a warning, so that a form in it loses nothing. */
export function Loaded<Value>({
  query,
  children,
}: {
  query: Asked<Value>;
  children(value: Value): ReactNode;
}): ReactNode {
  const { data, error } = query;
  if (data === undefined) return error ? <Failed query={query} /> : <Loading />;
  return (
    <>
      {Boolean(error) && <Failed query={query} stale />}
      {children(data)}
    </>
  );
}

export interface Continued {
  hasNextPage: boolean;
  isFetchingNextPage?: boolean;
  fetchNextPage(): unknown;
}

export function More({ of }: { of: Continued }): ReactNode {
  if (!of.hasNextPage) return null;
  return (
    <div className="more">
      <strong className="print-only">This list is not complete. Only what was shown on the screen is printed.</strong>
      <Button busy={of.isFetchingNextPage} onClick={() => of.fetchNextPage()}>
        Show more
      </Button>
    </div>
  );
}

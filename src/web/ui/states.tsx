// What stands in a page's place while it has nothing to show.
import type { ReactNode } from 'react';
import { faultsOf } from '../api/request.js';
import { Button } from './buttons.js';
import { Notice } from './notices.js';

export const Empty = ({ children }: { children: ReactNode }): ReactNode => <div className="empty">{children}</div>;

export const Loading = (): ReactNode => (
  <div className="empty loading" role="status">
    Loading…
  </div>
);

interface Asked<Value> {
  data: Value | undefined;
  error: unknown;
  refetch(): unknown;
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

export function More({
  of,
}: {
  of: { hasNextPage: boolean; isFetchingNextPage: boolean; fetchNextPage(): unknown };
}): ReactNode {
  if (!of.hasNextPage) return null;
  return (
    <div className="more">
      <span className="print-only">The list goes on.</span>
      <Button busy={of.isFetchingNextPage} onClick={() => of.fetchNextPage()}>
        Show more
      </Button>
    </div>
  );
}

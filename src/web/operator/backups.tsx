import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { counted } from '../../core/plurals.js';
import { request } from '../api/request.js';
import type { Answer } from '../api/types.js';
import { Notice } from '../ui/notices.js';
import { showInstant } from '../words.js';

export function Backups({ token }: { token: string }): ReactNode {
  const { data } = useQuery({
    queryKey: ['operator', 'backups'],
    queryFn: () => request<Answer<'/v1/backups'>>('get', '/v1/backups', { token }),
    gcTime: 0,
  });
  if (!data?.plan) return null;
  const { plan, failure, backups } = data;
  const verified = backups.filter((each) => each.verified);
  const [newest] = verified;
  return (
    <Notice tone={failure ? 'bad' : newest ? 'good' : 'plain'}>
      {failure && <p>The scheduled backup failed. {failure}</p>}
      <p>
        A backup is made each day at {plan.at} in {plan.folder}.{' '}
        {newest
          ? `The newest that verified is of ${showInstant(newest.at)}, with ${counted(verified.length, 'backup')} kept of at most ${plan.keep}.`
          : 'None has verified yet.'}
      </p>
    </Notice>
  );
}

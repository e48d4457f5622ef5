import type { ReactNode } from 'react';
import { useRead } from '../api/reading.js';
import { useWriteOver } from '../api/replacing.js';
import { useSession } from '../api/session.js';
import type { Item } from '../api/types.js';
import { useDistrict } from '../district.js';
import { Form } from '../forms/form.js';
import { DialogButton } from '../ui/buttons.js';
import { Notice } from '../ui/notices.js';
import { Section } from '../ui/page.js';
import { Loaded } from '../ui/states.js';

type User = Item<'/users'>;

const hasOnlyPassword = ({ hasCodes, providers }: User): boolean => hasCodes === false && !providers?.length;

function Change({ requireCodes, users }: { requireCodes: boolean; users: readonly User[] }): ReactNode {
  const put = useWriteOver('put', '/sign-in-rules');
  const own = useSession().data;
  const without = users.filter(hasOnlyPassword).map(({ name }) => name);
  const label = requireCodes ? 'Stop requiring codes' : 'Require codes';
  return (
    <DialogButton label={label} title={label}>
      <Form
        defaults={{}}
        send={() => put({ requireCodes }, { requireCodes: !requireCodes })}
        submitLabel={requireCodes ? 'Stop requiring them' : 'Require them'}
        said={(saved) => `One-time codes are ${saved.requireCodes ? 'now' : 'no longer'} required.`}
      >
        {requireCodes ? (
          <p>A password alone will open this district again. Those who have codes keep them.</p>
        ) : (
          <>
            <p>It takes effect at once, even for those who are at work now. Tokens are not affected.</p>
            {without.length > 0 && <p>These can do nothing here until they set codes up: {without.join(', ')}.</p>}
            {own && !own.hasCodes && !own.provider && (
              <Notice tone="warn">You have none yourself, and will be taken straight to your account.</Notice>
            )}
          </>
        )}
      </Form>
    </DialogButton>
  );
}

export function SignInRules({ users }: { users: readonly User[] }): ReactNode {
  const rules = useRead('/sign-in-rules', {});
  const { accounts } = useDistrict();
  return (
    <Section title="One-time codes" actions={rules.data && !accounts && <Change {...rules.data} users={users} />}>
      <Loaded query={rules}>
        {({ requireCodes }) => (
          <p>
            {requireCodes
              ? 'They are required: a password alone does not open this district.'
              : 'They are not required: a password alone opens this district.'}{' '}
            Each user sets up their own, under Your account.
          </p>
        )}
      </Loaded>
    </Section>
  );
}

// A district's own byte positions, which come before the installation's.
import { type ReactNode, useContext } from 'react';
import { useRead } from '../api/reading.js';
import { useReplace } from '../api/replacing.js';
import type { Answer } from '../api/types.js';
import { Form } from '../forms/form.js';
import { announce } from '../ui/announcement.js';
import { ActionButton, DialogButton } from '../ui/buttons.js';
import { CloseContext } from '../ui/dialog.js';
import { Notice } from '../ui/notices.js';
import { Loaded, together } from '../ui/states.js';
import { asNumbers, LAYOUTS, type Part, PositionFields, showPositions } from './position-fields.js';

interface Props {
  part: Part;
  stored: Answer<'/emis/settings'>;
  sources: Answer<'/emis/settings/sources'>;
}

function PositionsForm({ part, stored, sources }: Props): ReactNode {
  const put = useReplace('/emis/settings', stored);
  const close = useContext(CloseContext);
  const { whose, unknown, usual } = LAYOUTS[part];
  const [own, shared] = [sources.district[part], sources.installation[part]];
  async function follow(): Promise<void> {
    announce(`${whose} positions are now the installation’s.`, await put({ [part]: null }));
    close?.();
  }
  return (
    <Form
      defaults={{ [part]: stored[part] ?? usual }}
      submitLabel="Confirm these positions"
      send={(values) => put({ [part]: asNumbers(values[part]) })}
      said={() => `${whose} positions are confirmed.`}
    >
      {!shared && (
        <p>{unknown} Ask your information technology center for these byte positions. They hold for every year.</p>
      )}
      {shared && !own && (
        <Notice>
          These are the installation’s, and follow its changes. Any others that you confirm override them.
        </Notice>
      )}
      {shared && own && (
        <Notice>
          <p>These are this district’s own. In the installation’s, the {showPositions(part, shared)}.</p>
          <ActionButton act={follow}>Use the installation’s</ActionButton>
        </Notice>
      )}
      <PositionFields part={part} />
    </Form>
  );
}

function Positions({ part }: { part: Part }): ReactNode {
  const stored = useRead('/emis/settings', {}, { fresh: true });
  const sources = useRead('/emis/settings/sources', {}, { fresh: true });
  return <Loaded query={together({ stored, sources })}>{(read) => <PositionsForm part={part} {...read} />}</Loaded>;
}

export function PositionsButton({ part }: { part: Part }): ReactNode {
  const title = `${LAYOUTS[part].whose} layout`;
  return (
    <DialogButton look="quiet" label={title} title={`${title}, for every year`}>
      <Positions part={part} />
    </DialogButton>
  );
}

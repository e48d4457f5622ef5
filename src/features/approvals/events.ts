// Who is told of a request for approval, and of each decision on it.

import type { Db } from '../../../db/connection.js';
import { type Caller, personOfRole } from '../../core/roles.js';
import { maySee } from './approvers.js';
import { heldPart, requireApproval } from './store.js';

export function followsRequest(db: Db, caller: Caller, { id }: { id?: unknown }): boolean {
  const approval = requireApproval(db, String(id));
  return (
    maySee(caller, approval) || caller.person === personOfRole(JSON.parse(heldPart(db, approval.id, 'caller')).role)
  );
}

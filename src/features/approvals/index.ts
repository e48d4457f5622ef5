// Holding any write for a second person's approval.

import { feature } from '../../api/features.js';
import { pendingRow } from './checklist.js';
import { followsRequest } from './events.js';
import { gate } from './gate.js';
import { approvalRoutes } from './routes.js';
import { rulesNeeding } from './rules.js';
import { alteredRequests } from './verifying.js';

export const approvals = feature({
  heading: 'Approvals',
  auditWords: {
    'approval.request': 'Approval asked for',
    'approval.approve': 'Request approved',
    'approval.reject': 'Request rejected',
    'approval.withdraw': 'Request withdrawn',
  },
  events: {
    'approval.request': followsRequest,
    'approval.approve': followsRequest,
    'approval.reject': followsRequest,
    'approval.withdraw': followsRequest,
  },
  routes: approvalRoutes,
  checklist: [pendingRow],
  gate,
  usesOfRole: rulesNeeding,
  recordFaults: alteredRequests,
});

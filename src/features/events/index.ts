// Events for programs that follow a district: to ask for, or pushed to a webhook.

import { feature } from '../../api/features.js';
import { delivering } from './delivering.js';
import { eventRoutes } from './routes.js';
import { webhooksNaming } from './webhooks.js';

export const events = feature({
  heading: 'Events',
  auditSubject: { name: 'webhooks', label: 'Webhooks' },
  auditWords: { 'webhook.resend': 'Event sent again' },
  routes: eventRoutes,
  duties: [delivering],
  usesOfRole: webhooksNaming,
});

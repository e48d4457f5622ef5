import type { PageRoute } from '../ui/page.js';
import { DocumentList } from './document-list.js';
import { DocumentPage } from './document-page.js';
import { OrderPage } from './order-page.js';

export const documentPages: PageRoute[] = [
  { path: '/documents', permission: 'documents:read', page: DocumentList },
  { path: '/documents/order', permission: 'orders:read', page: OrderPage },
  { path: '/documents/:id', permission: 'documents:read', page: DocumentPage },
];

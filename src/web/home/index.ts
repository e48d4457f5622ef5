import './home.css';
import type { ConsoleSection } from '../sections.js';
import { HomePage } from './home-page.js';

export const home: ConsoleSection = {
  label: 'Home',
  pages: [{ path: '/', permission: 'reports:read', page: HomePage }],
};

import type { ChecklistHelp } from '../sections.js';
import { LinkButton } from './buttons.js';

/** A checklist row's link to the page that puts its month right. */
export const remedyAt = (label: string, href: (period: string) => string): ChecklistHelp => ({
  remedy: ({ period }) => <LinkButton href={href(period)}>{label}</LinkButton>,
});

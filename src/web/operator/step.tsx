import './operator.css';
import type { ReactNode } from 'react';
import { LonePage, type LonePageProps } from '../ui/lone-page.js';

const STEPS = ['Token', 'District', 'Treasurer', 'Move in'] as const;

export function Step({ at, children, ...page }: LonePageProps & { at: (typeof STEPS)[number] }): ReactNode {
  return (
    <LonePage wide {...page}>
      <ol className="steps" aria-label="Steps">
        {STEPS.map((step) => (
          <li key={step} aria-current={step === at ? 'step' : undefined}>
            {step}
          </li>
        ))}
      </ol>
      {children}
    </LonePage>
  );
}

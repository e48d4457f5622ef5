import './operator.css';
import type { ReactNode } from 'react';
import { Porch, type PorchProps } from '../ui/porch.js';

const STEPS = ['Token', 'District', 'Treasurer', 'Move in'] as const;

export function Step({ at, children, ...porch }: PorchProps & { at: (typeof STEPS)[number] }): ReactNode {
  return (
    <Porch wide {...porch}>
      <ol className="steps" aria-label="Steps">
        {STEPS.map((step) => (
          <li key={step} aria-current={step === at ? 'step' : undefined}>
            {step}
          </li>
        ))}
      </ol>
      {children}
    </Porch>
  );
}

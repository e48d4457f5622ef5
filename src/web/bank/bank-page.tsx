import { type ReactNode, useState } from 'react';
import { GL } from '../../core/gl-codes.js';
import { address, useView } from '../addresses.js';
import { useDistrict } from '../district.js';
import { useBankChoices } from '../forms/fields.js';
import { LinkButton } from '../ui/buttons.js';
import { Page } from '../ui/page.js';
import { PeriodPicker, Picker, usePeriod } from '../ui/pickers.js';
import { showPeriod } from '../words.js';
import { Matched } from './matched.js';
import { Matching } from './matching.js';
import { Reconciliation } from './reconciliation.js';
import './bank.css';

export function BankPage(): ReactNode {
  const { may } = useDistrict();
  const view = useView();
  const [period, bank] = [usePeriod(), view.get('bank') ?? GL.bank];
  const [strip, setStrip] = useState<HTMLElement | null>(null);
  const actions = (
    <>
      <PeriodPicker value={period} />
      <Picker label="Bank" value={bank} choices={useBankChoices()} onChange={(code) => view.set({ bank: code })} />
      <LinkButton href={address('/bank/positive-pay', { bank })}>Positive pay</LinkButton>
      {may('bank:manage') && (
        <LinkButton look="primary" href={address('/import', { kind: 'bank-statement', bank })}>
          Import a statement
        </LinkButton>
      )}
    </>
  );
  return (
    <Page title="Bank" subtitle={`${showPeriod(period)}, bank ${bank}`} actions={actions}>
      <div className="standing" ref={setStrip} />
      <Matching key={`matching ${period} ${bank}`} period={period} bank={bank} />
      <Reconciliation key={period} period={period} strip={strip} />
      <Matched key={`matched ${period} ${bank}`} period={period} bank={bank} />
    </Page>
  );
}

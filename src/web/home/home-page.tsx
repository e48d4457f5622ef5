import type { ReactNode } from 'react';
import { fiscalYearOf, lastDay } from '../../core/dates.js';
import { Page } from '../ui/page.js';
import { PeriodPicker, usePeriod } from '../ui/pickers.js';
import { showDate } from '../words.js';
import { Attention } from './attention.js';
import { CashByFund, SpendingByFund } from './by-fund.js';
import { GeneralFund } from './general-fund.js';

export function HomePage(): ReactNode {
  const period = usePeriod();
  return (
    <Page
      title="Home"
      subtitle={`Fiscal year ${fiscalYearOf(period)}, as of ${showDate(lastDay(period))}`}
      actions={<PeriodPicker value={period} />}
    >
      <div className="columns home">
        <Attention period={period} />
        <GeneralFund period={period} />
        <CashByFund period={period} />
        <SpendingByFund period={period} />
      </div>
    </Page>
  );
}

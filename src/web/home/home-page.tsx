import type { ReactNode } from 'react';
import { fiscalYearOf, lastDay } from '../../core/dates.js';
import { useDistrict } from '../district.js';
import { MailFailures } from '../reports/schedules-page.js';
import { YourTurn } from '../requests/cards.js';
import { sections } from '../sections.js';
import { Page } from '../ui/page.js';
import { PeriodPicker, usePeriod } from '../ui/pickers.js';
import { showDate } from '../words.js';
import { Attention } from './attention.js';
import { CashByFund, SpendingByFund } from './by-fund.js';
import { GeneralFund } from './general-fund.js';

function TreasurersHome(): ReactNode {
  const period = usePeriod();
  const { may } = useDistrict();
  return (
    <Page
      title="Home"
      subtitle={`Fiscal year ${fiscalYearOf(period)}, as of ${showDate(lastDay(period))}`}
      actions={<PeriodPicker value={period} />}
    >
      {may('schedules:post') && <MailFailures />}
      {may('approvals:post') && <YourTurn unlessNone />}
      <div className="columns home">
        <Attention period={period} />
        <GeneralFund period={period} />
        <CashByFund period={period} />
        <SpendingByFund period={period} />
      </div>
    </Page>
  );
}

export function Summaries(): ReactNode {
  const period = usePeriod();
  return (
    <>
      <div className="row">
        <PeriodPicker value={period} />
      </div>
      <GeneralFund period={period} />
      <div className="columns home">
        <CashByFund period={period} />
        <SpendingByFund period={period} />
      </div>
    </>
  );
}

export function HomePage(): ReactNode {
  const { may } = useDistrict();
  if (may('reports:read') && may('summaries:read')) return <TreasurersHome />;
  const cards = sections()
    .flatMap(({ home = [] }) => home)
    .filter(({ permission, unless }) => may(permission) && !(unless && may(unless)))
    .sort((left, right) => left.place - right.place);
  return (
    <Page title="Home">
      {cards.map(({ place, card: Card }) => (
        <Card key={place} />
      ))}
    </Page>
  );
}

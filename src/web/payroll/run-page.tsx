import type { ReactNode } from 'react';
import { Redirect } from 'wouter';
import { useView } from '../addresses.js';
import { useAll, useRead } from '../api/reading.js';
import { useDistrict } from '../district.js';
import { Amount } from '../ui/amount.js';
import { DocumentLink } from '../ui/document-links.js';
import { Entries } from '../ui/entries.js';
import { Facts, Page, Section } from '../ui/page.js';
import { Loaded, together } from '../ui/states.js';
import { showDate, showName, showPeriod } from '../words.js';
import { type OpenTransfer, PAYROLL, type Run, RunStanding } from './parts.js';
import { RunPayments } from './run-payments.js';
import { SettleButton } from './settle.js';
import { Transfers } from './transfers.js';
import { VoidButton } from './void.js';

function Summary({ run, open }: { run: Run; open: readonly OpenTransfer[] }): ReactNode {
  const { totals } = run;
  return (
    <Section>
      <Facts
        large
        facts={{
          Gross: <Amount of={totals.gross} />,
          'Employer cost': <Amount of={totals.employer} />,
          'Net pay': <Amount of={totals.net} />,
          Payments: totals.payments.toLocaleString('en-US'),
        }}
      />
      <Facts
        facts={{
          Status: <RunStanding run={run} open={open} />,
          'Check date': showDate(run.checkDate),
          'Period end': showDate(run.periodEnd),
          'Pay group': run.payGroup,
          Kind: showName(run.type),
          'Accrued in part to': run.accrualPeriod && showPeriod(run.accrualPeriod),
          Document: <DocumentLink id={run.id} />,
        }}
      />
      {run.voidedPayments > 0 && (
        <p className="muted small">These figures are as the run was posted, before any void.</p>
      )}
    </Section>
  );
}

function RunOf({ reference }: { reference: string }): ReactNode {
  const { may } = useDistrict();
  const found = useRead('/payroll/runs/{reference}', { reference });
  const transfers = useAll('/payroll/open-transfers', {});
  const open = transfers.data?.filter(({ run }) => run === reference) ?? [];
  const actions = found.data && may('payroll:post') && (
    <>
      {found.data.voidedPayments < found.data.totals.payments && (
        <VoidButton run={found.data} earliest={found.data.checkDate} />
      )}
      <SettleButton open={open} run={reference} />
    </>
  );
  return (
    <Page title={`Run ${reference}`} crumbs={[PAYROLL]} actions={actions}>
      <Loaded query={together({ run: found, transfers })}>
        {({ run }) => (
          <>
            <Summary run={run} open={open} />
            <Section title="What each fund must move">
              <Transfers of={run.transfers} open={open} />
            </Section>
            <RunPayments reference={reference} />
            <Section title="Entries">
              <Entries of={run.entries} />
            </Section>
          </>
        )}
      </Loaded>
    </Page>
  );
}

export function RunPage(): ReactNode {
  const reference = useView().get('reference');
  return reference ? <RunOf key={reference} reference={reference} /> : <Redirect href={PAYROLL.href} replace />;
}

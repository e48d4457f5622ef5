import type { ReactNode } from 'react';
import { address } from '../addresses.js';
import { useRead } from '../api/reading.js';
import { useDistrict } from '../district.js';
import { LinkButton } from '../ui/buttons.js';

/** What the funds owe for payroll is settled on payroll's own page. */
export function SettleLink(): ReactNode {
  const enabled = useDistrict().may('payroll:read');
  const open = useRead('/payroll/open-transfers', { limit: 1 }, { enabled }).data;
  const owesForPayroll = enabled && open?.items.length !== 0;
  return (
    <LinkButton href={owesForPayroll ? '/payroll' : address('/entry/journal', { form: 'settle' })}>Settle</LinkButton>
  );
}

import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { lastDay, periodOf } from '../../core/dates.js';
import { counted } from '../../core/plurals.js';
import { address, reportAddress } from '../addresses.js';
import { useAll, useRead } from '../api/reading.js';
import type { Answer, Item } from '../api/types.js';
import { type District, firstOpenPeriod, useDistrict } from '../district.js';
import { sumOf } from '../ui/amount.js';
import { Badge, type Tone } from '../ui/notices.js';
import { Section } from '../ui/page.js';
import { Loaded, together } from '../ui/states.js';
import { showAmount, showPeriod } from '../words.js';
import { unsettledWords } from './unsettled.js';

type Checklist = Answer<'/periods/{period}/checklist'>;

interface AttentionItem {
  tone: Tone;
  words: string;
  href: string;
}

const STATES: Partial<Record<Tone, string>> = { bad: 'Fails', warn: 'To do', good: 'OK' };

function monthToClose(district: District): AttentionItem {
  const period = firstOpenPeriod(district);
  const href = address('/close', { period });
  return period < periodOf(district.today)
    ? { tone: 'warn', words: `${showPeriod(period)} has ended, and is the month to close`, href }
    : { tone: 'good', words: 'Every month that has ended is closed', href };
}

interface Open {
  payroll?: Item<'/payroll/open-transfers'>[];
  dues?: Item<'/interfund/open'>[];
}

/** Each is read from the list that its link leads to, so that the two agree. */
function toSettle({ payroll, dues }: Open, period: string, district: District): AttentionItem[] {
  const byThen = ({ date }: { date: string }): boolean => date <= lastDay(period);
  const between = district.may('entries:post')
    ? address('/entry/journal', { form: 'settle' })
    : reportAddress('interfund', { period });
  const kinds = [
    { what: 'Payroll', href: '/payroll', open: payroll?.filter(byThen) },
    { what: 'Interfund', href: between, open: dues?.filter(byThen).flatMap(({ owes }) => owes) },
  ];
  return kinds.flatMap(({ what, href, open }): AttentionItem | [] =>
    !open
      ? []
      : open.length === 0
        ? { tone: 'good', words: `${what} is settled`, href }
        : { tone: 'warn', words: `${what} to settle: ${unsettledWords(open)}`, href },
  );
}

function checklistItems(rows: Checklist['rows'], period: string, overdrawnBudgets: number): AttentionItem[] {
  function ofRow(
    check: string,
    href: string,
    fine: string,
    wrong: (count: number, total: string) => string,
  ): AttentionItem | undefined {
    const { state, figures = [] } = rows.find((row) => row.check === check) ?? {};
    if (!state) return undefined;
    if (state === 'ok') return { tone: 'good', words: fine, href };
    const total = showAmount(sumOf(figures).replace('-', ''));
    return { tone: state === 'blocked' ? 'bad' : 'warn', words: wrong(figures.length, total), href };
  }
  const report = (name: string): string => reportAddress(name, { period });
  const items: (AttentionItem | undefined)[] = [
    ofRow('balchk', report('balchk'), 'BALCHK proves the books', () => 'BALCHK does not prove the books'),
    ofRow(
      'negative-balances',
      report('finsumm'),
      'No fund is below zero',
      (count, total) => `${counted(count, 'fund is', 'funds are')} below zero by ${total}`,
    ),
    ofRow(
      'overdrawn-appropriations',
      report('negapp'),
      'No appropriation is overdrawn',
      (count, total) => `${counted(count, 'appropriation is', 'appropriations are')} overdrawn by ${total}`,
    ),
    overdrawnBudgets > 0
      ? {
          tone: 'warn',
          words: `${counted(overdrawnBudgets, 'account is', 'accounts are')} over budget`,
          href: report('negbud'),
        }
      : { tone: 'good', words: 'No account is over budget', href: report('negbud') },
  ];
  return items.filter((each) => each !== undefined);
}

export function Attention({ period }: { period: string }): ReactNode {
  const district = useDistrict();
  const [closes, paysStaff, lends] = ['closing:read', 'payroll:read', 'entries:read'].map(district.may);
  const checklist = useRead('/periods/{period}/checklist', { period }, { enabled: closes });
  const overdrawn = useRead('/reports/{name}', { name: 'negbud', period });
  const payroll = useAll('/payroll/open-transfers', {}, { enabled: paysStaff });
  const dues = useAll('/interfund/open', {}, { enabled: lends });
  const order = Object.keys(STATES);
  const list = (items: AttentionItem[]): ReactNode => (
    <ul className="matters">
      {items
        .toSorted((left, right) => order.indexOf(left.tone) - order.indexOf(right.tone))
        .map(({ tone, words, href }) => (
          <li key={words}>
            <Link href={href} className={tone === 'good' ? 'muted' : undefined}>
              <Badge tone={tone}>{STATES[tone]}</Badge> <span>{words}</span>
            </Link>
          </li>
        ))}
    </ul>
  );
  return (
    <Section title="What needs attention">
      <Loaded
        query={together({
          overdrawn,
          ...(closes && { checklist }),
          ...(paysStaff && { payroll }),
          ...(lends && { dues }),
        })}
      >
        {(read) =>
          list([
            ...(closes ? [monthToClose(district)] : []),
            ...toSettle({ payroll: payroll.data, dues: dues.data }, period, district),
            ...checklistItems(checklist.data?.rows ?? [], period, read.overdrawn.rows.length),
          ])
        }
      </Loaded>
    </Section>
  );
}

import { type ReactNode, useEffect } from 'react';
import { Link } from 'wouter';
import { DEFAULT_TIME, FREQUENCIES } from '../../core/timetable.js';
import { useAll, useRead } from '../api/reading.js';
import { useWriteOver } from '../api/replacing.js';
import type { Item } from '../api/types.js';
import { useWrite } from '../api/writing.js';
import { useDistrict } from '../district.js';
import { DeleteButton } from '../forms/delete-button.js';
import { SelectField } from '../forms/fields.js';
import { Form, filled } from '../forms/form.js';
import { DialogButton } from '../ui/buttons.js';
import { Badge, Notice } from '../ui/notices.js';
import { Page, Section } from '../ui/page.js';
import type { Choice } from '../ui/pickers.js';
import { Loaded } from '../ui/states.js';
import { Table } from '../ui/table.js';
import { useTabs } from '../ui/tabs.js';
import { showInstant, showName, showPeriod } from '../words.js';
import { showScope } from './filter-form.js';
import { MailAddresses } from './mail-addresses.js';
import { definitionOf, SCHEDULE, ScheduleForm } from './schedule-form.js';

type Listed = Item<'/schedules'>;

const LOOK_AGAIN_MS = 1500;

const showTime = (at: string): string =>
  new Date(`2000-01-01T${at}Z`).toLocaleTimeString('en-US', { timeStyle: 'short', timeZone: 'UTC' });

function timingOf({ when: { every, weekday = 'monday', day, at = DEFAULT_TIME }, month }: Listed): string {
  if (every === 'close') return FREQUENCIES.close;
  const days =
    every === 'week'
      ? `Every ${showName(weekday)}`
      : every === 'month'
        ? `On day ${day} of each month`
        : FREQUENCIES[every];
  return `${days} at ${showTime(at)}${month === 'previous' ? ', for the month before' : ''}`;
}

function sentBy(
  { boardPacket, report, format = 'pdf', options: { include, exclude } = {} }: Listed,
  title = report,
): string {
  if (boardPacket) return 'The board packet';
  const accounts = include?.length || exclude?.length ? `, ${showScope({ include, exclude })}` : '';
  return `${title}, as ${format === 'xlsx' ? 'Excel' : format.toUpperCase()}${accounts}`;
}

function Standing({ of: { failure, sending, lastSentAt, lastPeriod, nextAt } }: { of: Listed }): ReactNode {
  return (
    <>
      {failure && (
        <div>
          <Badge tone="bad">Fails</Badge> {failure}
        </div>
      )}
      {sending && !failure && <Badge tone="warn">Sending</Badge>}
      <div>
        {lastSentAt && lastPeriod ? `Sent ${showInstant(lastSentAt)}, for ${showPeriod(lastPeriod)}` : 'Not sent yet'}
      </div>
      {nextAt && <div className="muted small">Next {showInstant(nextAt)}</div>}
    </>
  );
}

function SendForm({ of: { username, name, recipients, when } }: { of: Listed }): ReactNode {
  const send = useWrite('post', `${SCHEDULE}/send`);
  const { today } = useDistrict();
  const months = (useAll('/periods', {}).data ?? []).filter(({ period }) => period <= today).toReversed();
  const usual = when.every === 'close' ? 'The last one that is closed' : 'As a run today would have it';
  return (
    <Form
      defaults={{ period: '' }}
      submitLabel="Send"
      send={(values) => send(filled(values), { params: { username, name } })}
      said={({ period }) => `“${name}” for ${showPeriod(period)} is on its way.`}
    >
      <p>It goes to {recipients.join(', ') || 'nobody yet'}, and its next run stays as it is.</p>
      <SelectField
        name="period"
        label="Month"
        optional
        choices={[['', usual], ...months.map(({ period }): Choice => [period, showPeriod(period)])]}
      />
    </Form>
  );
}

function Actions({ of }: { of: Listed }): ReactNode {
  const remove = useWriteOver('delete', SCHEDULE);
  const [{ username, name }, stored] = [of, definitionOf(of)];
  return (
    <>
      <DialogButton look="quiet" label="Send now" aria-label={`Send now: ${name}`} title={`Send “${name}” now`}>
        <SendForm of={of} />
      </DialogButton>
      <DialogButton look="quiet" label="Change" aria-label={`Change ${name}`} title={`Change “${name}”`} wide>
        <ScheduleForm stored={stored} />
      </DialogButton>
      <DeleteButton what={`“${name}”`} send={() => remove(stored, undefined, { params: { username, name } })}>
        <p>Nothing more is mailed for it. The books do not change.</p>
      </DeleteButton>
    </>
  );
}

export function SchedulesPage(): ReactNode {
  const { may } = useDistrict();
  const settings = useRead('/mail-settings', {}).data;
  const schedules = useAll('/schedules', {});
  const catalogue = useRead('/reports', {}).data?.items ?? [];
  const { refetch } = schedules;
  const isSending = schedules.data?.some(({ sending }) => sending);
  useEffect(() => {
    if (!isSending) return;
    const timer = setInterval(refetch, LOOK_AGAIN_MS);
    // Asking for ever would keep an idle session alive.
    const end = setTimeout(() => clearInterval(timer), 40 * LOOK_AGAIN_MS);
    return () => {
      clearInterval(timer);
      clearTimeout(end);
    };
  }, [isSending, refetch]);
  return (
    <Page
      title="Schedules"
      subtitle="Reports that are mailed by the calendar, or when a month is closed"
      tabs={useTabs()}
      actions={
        <DialogButton look="primary" label="Add a schedule" title="Add a schedule" wide>
          <ScheduleForm />
        </DialogButton>
      }
    >
      {settings?.on === false && (
        <Notice tone="warn">
          The service has no mail server, so nothing is mailed. Ask the operator to set up mail.
        </Notice>
      )}
      <Section>
        <Loaded query={schedules}>
          {(rows) => (
            <Table<Listed>
              label="Schedules"
              rows={rows}
              keyOf={({ username, name }) => `${username}/${name}`}
              empty="There is no schedule yet. Add one here, or open a report, choose its accounts and press Schedule."
              columns={[
                {
                  label: 'Schedule',
                  cell: (each) => (
                    <>
                      <strong>{each.name}</strong>
                      <div className="muted small">
                        {sentBy(each, catalogue.find(({ name }) => name === each.report)?.title)}
                      </div>
                    </>
                  ),
                },
                may('schedules:manage') && { label: 'Owner', cell: ({ username }) => username },
                { label: 'When', cell: timingOf },
                { label: 'To', cell: ({ recipients }) => recipients.join(', ') || 'Nobody' },
                { label: 'Status', cell: (each) => <Standing of={each} /> },
                { label: 'Change', kind: 'actions', cell: (each) => <Actions of={each} /> },
              ]}
            />
          )}
        </Loaded>
      </Section>
      {settings && <MailAddresses settings={settings} />}
    </Page>
  );
}

/** For Home. It shows nothing while all is well. */
export function MailFailures(): ReactNode {
  const schedules = useAll('/schedules', {}).data ?? [];
  const addresses = useAll('/mail-addresses', {}).data ?? [];
  const failing = [
    ...schedules.map(({ username, name, failure }) => ({ what: `“${name}” of ${username}`, failure })),
    ...addresses.map(({ username, failure }) => ({ what: `Notices to ${username}`, failure })),
  ].filter(({ failure }) => failure);
  if (failing.length === 0) return null;
  return (
    <Section title="Mail that is not going out">
      <ul className="matters">
        {failing.map(({ what, failure }) => (
          <li key={what}>
            <Link href="/reports/schedules">
              <Badge tone="bad">Fails</Badge>{' '}
              <span>
                {what}: {failure}
              </span>
            </Link>
          </li>
        ))}
      </ul>
    </Section>
  );
}

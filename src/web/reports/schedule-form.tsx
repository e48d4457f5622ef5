import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { Link } from 'wouter';
import { DEFAULT_TIME, FREQUENCIES, type Frequency, LAST_COMMON_DAY, WEEKDAYS } from '../../core/timetable.js';
import { useAll, useRead } from '../api/reading.js';
import { useReplace } from '../api/replacing.js';
import type { Answer, Item } from '../api/types.js';
import { useDistrict } from '../district.js';
import { SelectField, TextField } from '../forms/fields.js';
import { Form } from '../forms/form.js';
import type { Choice } from '../ui/pickers.js';
import { Loaded, together } from '../ui/states.js';
import { showName } from '../words.js';

export const SCHEDULE = '/users/{username}/schedules/{name}';
export type Schedule = Answer<typeof SCHEDULE>;
/** What a schedule sends. */
type Sent = Pick<Schedule, 'report' | 'options'>;

/** No report's name begins with a space. */
const PACKET = ' packet';

export const definitionOf = (listed: Item<'/schedules'>): Schedule => {
  const { recipients, nextAt, sending, lastSentAt, lastPeriod, failure, ...schedule } = listed;
  return schedule;
};

export const listIn = (text: string): string[] => text.split(/[\s,;]+/).filter(Boolean);

const DAYS = Array.from({ length: LAST_COMMON_DAY }, (_, index): Choice => [`${index + 1}`, `${index + 1}`]);

/** A time as people type it, such as 6:30 pm, as the API takes it. Anything else is left for the API to refuse. */
function clockTime(text: string): string {
  const [, hour, minute = '00', half] = /^(\d\d?)(?::(\d\d))?\s*(?:([ap])\.?m?\.?)?$/i.exec(text) ?? [];
  if (!hour || (half && Number(hour) > 12)) return text;
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hour);
  return `${String(hours).padStart(2, '0')}:${minute}`;
}

function TimingFields(): ReactNode {
  const every: Frequency = useWatch({ name: 'when.every' });
  return (
    <>
      <SelectField name="when.every" label="When" choices={Object.entries(FREQUENCIES)} />
      {every === 'week' && (
        <SelectField name="when.weekday" label="On" choices={WEEKDAYS.map((day) => [day, showName(day)])} />
      )}
      {every === 'month' && <SelectField name="when.day" label="On day" choices={DAYS} />}
      {every !== 'close' && (
        <>
          <TextField name="when.at" label="At" width="medium" hint="The district's time, such as 6:00 am." />
          <SelectField
            name="month"
            label="Figures for"
            choices={[
              ['current', 'The month it is sent in'],
              ['previous', 'The month before'],
            ]}
          />
        </>
      )}
    </>
  );
}

function FormatField(): ReactNode {
  const choices = Object.entries({ pdf: 'PDF', xlsx: 'Excel', csv: 'CSV' });
  return useWatch({ name: 'report' }) !== PACKET && <SelectField name="format" label="Format" choices={choices} />;
}

function useReportChoices(): Choice[] {
  const { may, accounts } = useDistrict();
  const saved = useAll('/saved-reports', {}, { enabled: may('reports:read') }).data ?? [];
  const catalogue = useRead('/reports', {}).data?.items ?? [];
  return [
    ...(may('board-packet:read') && !accounts ? [[PACKET, 'The board packet'] as Choice] : []),
    ...saved.map(({ name }): Choice => [name, `Saved: ${name}`]),
    ...catalogue
      .filter(
        ({ name, permission, unlisted }) => may(permission) && !unlisted && !saved.some((each) => each.name === name),
      )
      .map(({ name, title }): Choice => [name, `${title} (${name.toUpperCase()})`]),
  ];
}

interface Props {
  stored?: Schedule;
  /** The report that is on the screen, with its options. */
  shown?: Sent;
}

function Fields({
  stored,
  shown,
  owners,
  all,
}: Props & { owners: Item<'/mail-addresses'>[]; all: Schedule[] }): ReactNode {
  const { may, username: me } = useDistrict();
  const save = useReplace(SCHEDULE, stored);
  const reports = useReportChoices();
  const sent = stored ?? shown;
  const { every = 'week', weekday = 'monday', day = 1, at = DEFAULT_TIME } = stored?.when ?? {};
  const defaults = {
    name: stored?.name ?? '',
    username: stored?.username ?? me,
    report: stored?.boardPacket ? PACKET : (sent?.report ?? ''),
    format: stored?.format ?? 'pdf',
    when: { every, weekday, day: String(day), at },
    month: stored?.month ?? 'current',
    to: stored?.to?.join(', ') ?? '',
  };
  function send({ name, username, report, format, when, month, to }: typeof defaults): Promise<unknown> {
    const isTimed = when.every !== 'close';
    const body = {
      ...(report === PACKET
        ? { boardPacket: true }
        : { report, format, options: report === sent?.report ? sent.options : undefined }),
      when: {
        every: when.every,
        ...(isTimed && { at: clockTime(when.at) }),
        ...(when.every === 'week' && { weekday: when.weekday }),
        ...(when.every === 'month' && { day: Number(when.day) }),
      },
      ...(isTimed && { month }),
      ...(to && { to: listIn(to) }),
    };
    return save(body, { params: { username, name } });
  }
  return (
    <Form
      defaults={defaults}
      submitLabel="Save"
      send={send}
      said={(_saved, { name }) => (
        <>
          Saved “{name}” among the <Link href="/reports/schedules">schedules</Link>.
        </>
      )}
    >
      {!stored && <NameField all={all} />}
      {!shown && <SelectField name="report" label="Send" width="grow" choices={[['', 'Choose'], ...reports]} />}
      <div className="fields">
        <FormatField />
        <TimingFields />
      </div>
      {may('schedules:manage') && (
        <>
          {!stored && (
            <SelectField
              name="username"
              label="Owner"
              width="grow"
              hint="It shows only what this user may see at the time."
              choices={owners.map(({ username, name }) => [username, `${name} (${username})`])}
            />
          )}
          <TextField
            name="to"
            label="Addresses"
            optional
            width="grow"
            hint="With commas between them. Left empty, it goes to its owner."
          />
        </>
      )}
    </Form>
  );
}

function NameField({ all }: { all: readonly Schedule[] }): ReactNode {
  const owner: string = useWatch({ name: 'username' });
  const isTaken = (name: string): boolean =>
    all.some((each) => each.username === owner && each.name.toLowerCase() === name.toLowerCase());
  return (
    <TextField
      name="name"
      label="Name"
      width="grow"
      hint="It starts the subject of each mail."
      validate={(name) => (isTaken(name) ? 'A schedule has this name. Choose another, or change that one.' : undefined)}
    />
  );
}

export function ScheduleForm(props: Props): ReactNode {
  const query = together({ owners: useAll('/mail-addresses', {}), all: useAll('/schedules', {}) });
  return <Loaded query={query}>{(read) => <Fields {...props} {...read} />}</Loaded>;
}

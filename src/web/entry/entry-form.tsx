// A form for one document after another: it posts, says what it posted, and starts again.
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { type FieldValues, useFormContext } from 'react-hook-form';
import { usePostingDate } from '../district.js';
import { DocumentEntries } from '../documents/document-entries.js';
import { type Posted, PostedNotice } from '../documents/posted.js';
import { Form, type FormProps } from '../forms/form.js';
import { dropBlankLines } from '../forms/lines.js';
import { Section } from '../ui/page.js';
import { Unposted } from './unposted.js';

/** These are the same for a whole batch of documents. */
const KEPT = ['date', 'bank'];

/** The values that are not empty, with their paths. A blank line adds none. */
function leaves(value: unknown, path = ''): string[] {
  if (typeof value !== 'object' || value === null) return value ? [`${path}=${value}`] : [];
  return Object.entries(value).flatMap(([key, each]) => (KEPT.includes(key) ? [] : leaves(each, `${path}.${key}`)));
}

function Start({ defaults }: { defaults: object }): ReactNode {
  const { setFocus, getValues } = useFormContext();
  useEffect(() => {
    // The notice of what was posted is above the form.
    window.scrollTo(0, 0);
    setFocus('date', { shouldSelect: true });
  }, [setFocus]);
  const untouched = leaves(defaults);
  return <Unposted isTyped={() => leaves(getValues()).some((leaf) => !untouched.includes(leaf))} />;
}

/** A dry run comes into sight with its button, and takes the focus so that a stray Enter posts nothing. */
function Review({ children }: { children: ReactNode }): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    element.current?.closest('form')?.scrollIntoView({ block: 'end' });
    element.current?.parentElement?.scrollIntoView({ block: 'nearest' });
    element.current?.focus({ preventScroll: true });
  }, []);
  return (
    <div ref={element} tabIndex={-1} className="stack reviewed">
      {children}
    </div>
  );
}

export const reviewEntries = ({ entries }: Posted): ReactNode => <DocumentEntries of={entries} />;

type Props<Values extends FieldValues, Result> = { defaults: Values } & Pick<
  FormProps<Values & { date: string }, Result>,
  'send' | 'submitLabel' | 'review' | 'children'
>;

/** Its first field is to be `date`, which starts as the usual posting date unless `defaults` has another. */
export function EntryForm<Values extends FieldValues, Result extends Posted>(props: Props<Values, Result>): ReactNode {
  const { review } = props;
  const date = usePostingDate();
  const [posted, setPosted] = useState<Posted>();
  const [{ round, kept }, setStart] = useState({ round: 0, kept: {} });
  const defaults = { date, ...props.defaults, ...kept };
  return (
    <>
      <PostedNotice of={posted} />
      <div className="entry-form">
        <Section>
          <Form
            key={round}
            {...props}
            defaults={defaults}
            prepare={(form) => 'lines' in defaults && dropBlankLines(form)}
            review={review && ((result: Result) => <Review>{review(result)}</Review>)}
            send={(values, options) => {
              // The last document's notice must not pass for this one's.
              setPosted(undefined);
              return props.send(values, options);
            }}
            onDone={(result, form) => {
              const same = Object.entries(form.getValues()).filter(([name]) => KEPT.includes(name));
              setPosted(result);
              setStart({ round: round + 1, kept: Object.fromEntries(same) });
            }}
            hint={`Enter moves on. Ctrl+Enter ${review ? 'previews, and then posts' : 'posts'}.`}
          >
            {props.children}
            <Start defaults={defaults} />
          </Form>
        </Section>
      </div>
    </>
  );
}

// Matching by hand: the sums of what is ticked on each side, and what can be done with them.
import type { ReactNode } from 'react';
import type { Answer } from '../api/types.js';
import { useWrite } from '../api/writing.js';
import { DateField } from '../forms/fields.js';
import { Form } from '../forms/form.js';
import { Amount, totalOf } from '../ui/amount.js';
import { ActionButton, Button, DialogButton } from '../ui/buttons.js';
import { Facts } from '../ui/page.js';
import { counted } from '../words.js';
import { differenceOf, PostForm } from './bank-line.js';
import type { Report } from './outcome.js';
import type { BankLine, BookItem } from './sides.js';

interface TickedProps {
  bank: string;
  lines: readonly BankLine[];
  items: readonly BookItem[];
  clear(): void;
  report: Report;
}

export function Ticked({ bank, lines, items, clear, report }: TickedProps): ReactNode {
  const post = useWrite('post', '/bank-matches');
  if (lines.length + items.length === 0) return null;
  const [lineCount, itemCount] = [counted(lines.length, 'bank line'), counted(items.length, 'item')];
  const difference = differenceOf(lines, items);
  const agrees = difference === '0.00';
  const done: Report = (said, answer) => {
    clear();
    report(said, answer);
  };
  const match = (
    more: { broughtForward?: boolean; clearedOn?: string } = {},
  ): Promise<Answer<'/bank-matches', 'post'>> =>
    post({ bank, transactions: lines.map(({ id }) => id), items: items.map(({ id }) => id), ...more });
  const [line, another] = lines;

  return (
    <section className="ticked no-print" aria-label="Ticked">
      <div className="card">
        <Facts
          facts={{
            [lineCount]: <Amount of={totalOf(lines.map(({ amount }) => amount))} />,
            [`${itemCount} in the books`]: <Amount of={totalOf(items.map(({ amount }) => amount))} />,
            'They differ by': <Amount of={difference} />,
          }}
        />
        <div className="row">
          {!agrees && items.length === 0 && (
            <DialogButton label="From before the books" title="Outstanding when the books began">
              {(close) => (
                <Form
                  defaults={{}}
                  submitLabel={`Clear ${lineCount}`}
                  send={() => match({ broughtForward: true })}
                  onCancel={close}
                  onDone={(answer) => done(`Cleared ${lineCount} as outstanding when the books began.`, answer)}
                >
                  <p>This is for checks and deposits that the opening balances already count. Nothing is posted.</p>
                </Form>
              )}
            </DialogButton>
          )}
          {!agrees && lines.length === 0 && (
            <DialogButton label="Cleared earlier" title="Cleared before the first statement">
              {(close) => (
                <Form
                  defaults={{ clearedOn: '' }}
                  submitLabel={`Clear ${itemCount}`}
                  send={match}
                  onCancel={close}
                  onDone={(answer) => done(`Cleared ${itemCount}.`, answer)}
                >
                  <p>This is for what the bank saw before the first statement that you imported.</p>
                  <DateField name="clearedOn" label="Cleared on" />
                </Form>
              )}
            </DialogButton>
          )}
          {!agrees && line && !another && items.length > 0 && (
            <DialogButton wide label="Post the difference" title="Post the difference">
              {(close) => <PostForm {...{ line, items, close }} report={done} />}
            </DialogButton>
          )}
          <Button onClick={clear}>Untick all</Button>
          <ActionButton
            look="primary"
            disabled={!agrees}
            act={async () => done(`Matched ${lineCount} with ${itemCount}.`, await match())}
          >
            Match
          </ActionButton>
        </div>
      </div>
    </section>
  );
}

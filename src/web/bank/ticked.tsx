// Matching by hand: the sums of what is ticked on each side, and what can be done with them.

import type { ReactNode } from 'react';
import { counted } from '../../core/plurals.js';
import { useWrite } from '../api/writing.js';
import { DateField } from '../forms/fields.js';
import { Form } from '../forms/form.js';
import { Amount, less, sumOf } from '../ui/amount.js';
import { announce, type Warned } from '../ui/announcement.js';
import { ActionButton, Button, DialogButton } from '../ui/buttons.js';
import { Facts } from '../ui/page.js';
import { PostForm } from './bank-line.js';
import type { BankLine, BookItem } from './sides.js';

interface TickedProps {
  bank: string;
  lines: readonly BankLine[];
  items: readonly BookItem[];
  clear(): void;
}

export function Ticked({ bank, lines, items, clear }: TickedProps): ReactNode {
  const post = useWrite('post', '/bank-matches');
  if (lines.length + items.length === 0) return null;
  const [lineCount, itemCount] = [counted(lines.length, 'bank line'), counted(items.length, 'item')];
  const difference = less(sumOf(lines), sumOf(items));
  const agrees = difference === '0.00';
  async function match(more: { broughtForward?: boolean; clearedOn?: string } = {}): Promise<Warned> {
    const answer = await post({
      bank,
      transactions: lines.map(({ id }) => id),
      items: items.map(({ id }) => id),
      ...more,
    });
    clear();
    return answer;
  }
  const [line, another] = lines;

  return (
    <section className="ticked no-print" aria-label="Ticked">
      <div className="card">
        <Facts
          facts={{
            [lineCount]: <Amount of={sumOf(lines)} />,
            [`${itemCount} in the books`]: <Amount of={sumOf(items)} />,
            'They differ by': <Amount of={difference} />,
          }}
        />
        <div className="row">
          {!agrees && items.length === 0 && (
            <DialogButton label="From before the books" title="Outstanding when the books began">
              <Form
                defaults={{}}
                submitLabel={`Clear ${lineCount}`}
                send={() => match({ broughtForward: true })}
                said={() => `Cleared ${lineCount} as outstanding when the books began.`}
              >
                <p>This is for checks and deposits that the opening balances already count. Nothing is posted.</p>
              </Form>
            </DialogButton>
          )}
          {!agrees && lines.length === 0 && (
            <DialogButton label="Cleared earlier" title="Cleared before the first statement">
              <Form
                defaults={{ clearedOn: '' }}
                submitLabel={`Clear ${itemCount}`}
                send={match}
                said={() => `Cleared ${itemCount}.`}
              >
                <p>This is for what the bank saw before the first statement that you imported.</p>
                <DateField name="clearedOn" label="Cleared on" />
              </Form>
            </DialogButton>
          )}
          {!agrees && line && !another && items.length > 0 && (
            <DialogButton wide label="Post the difference" title="Post the difference">
              <PostForm {...{ line, items }} onDone={clear} />
            </DialogButton>
          )}
          <Button onClick={clear}>Untick all</Button>
          <ActionButton
            look="primary"
            disabled={!agrees}
            act={async () => announce(`Matched ${lineCount} with ${itemCount}.`, await match())}
          >
            Match
          </ActionButton>
        </div>
      </div>
    </section>
  );
}

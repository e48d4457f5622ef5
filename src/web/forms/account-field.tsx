// Picks an account by any part of its code or description, and shows what is left in it.
import { useCombobox } from 'downshift';
import { type KeyboardEvent, type ReactNode, useContext } from 'react';
import { useWatch } from 'react-hook-form';
import { codePattern } from '../../core/account-codes.js';
import { isCalendarDate, periodOf } from '../../core/dates.js';
import { useAccountNames } from '../api/reading.js';
import { useDistrict } from '../district.js';
import { Amount } from '../ui/amount.js';
import { type Kind, type Suggestion, useSuggestions } from './account-suggestions.js';
import { type FieldProps, Labelled, useField } from './field.js';
import { FillContext } from './lookups.js';

const BALANCE_LABELS: Record<string, string> = { cash: 'unencumbered', expenditure: 'left', revenue: 'to come' };

function Left({ of }: { of: Suggestion | undefined }): ReactNode {
  if (of?.left === undefined) return null;
  return (
    <span className="left">
      <Amount of={of.left} /> {BALANCE_LABELS[of.kind]}
    </span>
  );
}

/** What is left is as at the month of the form's `date`. */
export function AccountField({ kinds, ...props }: FieldProps & { kinds: readonly Kind[] }): ReactNode {
  const isCode = (text: string): boolean => new RegExp(codePattern(kinds)).test(text);
  const bound = useField(props, (text) =>
    isCode(text) ? undefined : 'Choose an account from the list, or type its whole code.',
  );
  const { field, control } = bound;
  const text = String(field.value ?? '');
  const { today } = useDistrict();
  const date = String(useWatch({ name: 'date' }));
  const fill = useContext(FillContext);
  const nameOf = useAccountNames();
  const { items, fresh, failed, only } = useSuggestions(kinds, text, periodOf(isCalendarDate(date) ? date : today));

  const box = useCombobox({
    items,
    inputId: control.id,
    inputValue: text,
    selectedItem: null,
    defaultHighlightedIndex: 0,
    itemToString: (item) => item?.code ?? '',
    onSelectedItemChange: ({ selectedItem }) => selectedItem && field.onChange(selectedItem.code),
    // Leaving the field by the pointer picks nothing.
    stateReducer: (_state, { type, changes }) =>
      type === useCombobox.stateChangeTypes.InputBlur ? { ...changes, selectedItem: null } : changes,
  });

  /** Enter and Tab take the marked account and move on. If the typing has outrun the list, none is guessed among several. */
  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.key === 'Escape' && box.isOpen) event.preventDefault();
    if (event.key !== 'Enter' && event.key !== 'Tab') return;
    Object.assign(event.nativeEvent, { preventDownshiftDefault: true });
    box.closeMenu();
    if (!box.isOpen || event.shiftKey || isCode(text)) return;
    const marked = items[Math.max(box.highlightedIndex, 0)];
    if (text === '' && event.key === 'Tab') return;
    if (!fresh) fill(event.currentTarget, only());
    else if (marked) field.onChange(marked.code);
  }

  const hint = isCode(text) ? (
    <span className="picked">
      <span>{nameOf(text)}</span>
      <Left of={items.find(({ code }) => code === text)} />
    </span>
  ) : (
    props.hint
  );
  // A list that answers earlier typing marks nothing, as Enter would not take it.
  const markedIndex = fresh ? box.highlightedIndex : -1;
  const shown = box.isOpen && items.length > 0;
  return (
    <Labelled of={{ width: 'long', ...props, hint }} bound={bound}>
      <div className="combobox">
        <input
          {...box.getInputProps({
            ...control,
            ref: field.ref,
            name: field.name,
            onBlur: field.onBlur,
            onChange: (event) => field.onChange((event.target as HTMLInputElement).value),
            onKeyDown,
            placeholder: 'Code or description',
            spellCheck: false,
            'aria-labelledby': undefined,
            'aria-expanded': shown,
            ...(!(shown && fresh) && { 'aria-activedescendant': undefined }),
          })}
        />
        <ul {...box.getMenuProps({ 'aria-label': 'Accounts', hidden: !shown, tabIndex: -1 })}>
          {shown &&
            items.map((item, index) => (
              <li
                key={item.code}
                {...box.getItemProps({ item, index, className: index === markedIndex ? 'marked' : undefined })}
              >
                <span className="picked">
                  <span>{item.description}</span>
                  <Left of={item} />
                </span>
                <span className="muted small">{item.code}</span>
              </li>
            ))}
        </ul>
        {box.isOpen && !shown && (fresh || failed) && !isCode(text) && (
          <p className="none muted" role="status">
            {failed ? 'The accounts could not be read. Type the whole code.' : 'No active account matches.'}
          </p>
        )}
      </div>
    </Labelled>
  );
}

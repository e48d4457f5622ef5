// Controls that change what a page shows, and post nothing.
import { type ReactNode, useEffect, useId, useState } from 'react';
import { addMonths, fiscalYearOf, PERIOD_PATTERN } from '../../core/dates.js';
import { useView } from '../addresses.js';
import { useDistrict } from '../district.js';
import { showDate, showPeriod } from '../words.js';
import { usePrinting } from './printing.js';

export type Choice = string | readonly [value: string, label: string];

/** A browser would show the first choice for a value that is not among them, so that value is listed too. */
export function Options({ of, value: chosen }: { of: readonly Choice[]; value: string }): ReactNode {
  const isListed = of.some((choice) => [choice].flat()[0] === chosen);
  return (isListed ? of : [chosen, ...of]).map((choice) => {
    const [value, label] = typeof choice === 'string' ? [choice, choice] : choice;
    return (
      <option key={value} value={value}>
        {label}
      </option>
    );
  });
}

interface PickerProps {
  label: string;
  value: string;
  onChange(value: string): void;
}

interface ControlProps {
  label: string;
  width?: string;
  /** What is chosen, in words. On paper it stands in the control's place, unless it is empty. */
  chosen: string;
  children(id: string): ReactNode;
}

function Control({ label, width = '', chosen, children }: ControlProps): ReactNode {
  const id = useId();
  const printing = usePrinting();
  return (
    <>
      <div className={`field no-print ${width}`}>
        <label htmlFor={id}>{label}</label>
        {children(id)}
      </div>
      {printing && chosen && <p className="chosen-words">{`${label}: ${chosen}`}</p>}
    </>
  );
}

export function Picker({ label, value, onChange, choices }: PickerProps & { choices: readonly Choice[] }): ReactNode {
  const words = choices
    .map((choice) => [choice].flat())
    .find(([each]) => each === value)
    ?.at(-1);
  return (
    <Control label={label} chosen={value && (words ?? value)}>
      {(id) => (
        <select id={id} value={value} onChange={(event) => onChange(event.target.value)}>
          <Options of={choices} value={value} />
        </select>
      )}
    </Control>
  );
}

export function SearchBox({ label, value, onChange, placeholder }: PickerProps & { placeholder?: string }): ReactNode {
  return (
    <Control label={label} width="grow" chosen={value}>
      {(id) => (
        <input id={id} type="search" {...{ value, placeholder }} onChange={(event) => onChange(event.target.value)} />
      )}
    </Control>
  );
}

/** `name` is its part of the address. */
export function DayPicker({ name, label }: { name: string; label: string }): ReactNode {
  const view = useView();
  const value = view.get(name) ?? '';
  return (
    <Control label={label} width="short" chosen={showDate(value)}>
      {(id) => (
        <input
          id={id}
          type="date"
          max="2999-12-31"
          value={value}
          onChange={({ target }) => view.set({ [name]: target.value }, { replace: true })}
        />
      )}
    </Control>
  );
}

/** The value, once it has stood still for a moment. */
export function useSettled<Value>(value: Value, waitMs = 150): Value {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), waitMs);
    return () => clearTimeout(timer);
  }, [value, waitMs]);
  return settled;
}

/** Every month that the books cover, the latest first. */
export function usePeriodChoices(): Choice[] {
  const { firstPeriod, lastPeriod } = useDistrict();
  const choices: Choice[] = [];
  for (let period = lastPeriod; period >= firstPeriod; period = addMonths(period, -1))
    choices.push([period, showPeriod(period)]);
  return choices;
}

export function useFiscalYearChoices(): Choice[] {
  const { firstPeriod, lastPeriod } = useDistrict();
  const [first, last] = [fiscalYearOf(firstPeriod), fiscalYearOf(lastPeriod)];
  return Array.from({ length: last - first + 1 }, (_, index) => String(last - index));
}

/** The month in the address, or else the one that the district was at work on when the page opened. */
export function usePeriod(fallback?: string): string {
  const asked = useView().get('period') ?? '';
  // Anyone's posting can move the working month on, which must not take the page from under its reader.
  const [period] = useState(useDistrict().period);
  return new RegExp(PERIOD_PATTERN).test(asked) ? asked : (fallback ?? period);
}

export function PeriodPicker({ value }: { value: string }): ReactNode {
  const view = useView();
  return (
    <Picker label="Month" value={value} choices={usePeriodChoices()} onChange={(period) => view.set({ period })} />
  );
}

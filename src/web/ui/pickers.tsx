// Controls that change what a page shows, and post nothing.
import { type ReactNode, useEffect, useId, useState } from 'react';
import { addMonths, fiscalYearOf, PERIOD_PATTERN } from '../../core/dates.js';
import { useView } from '../addresses.js';
import { useDistrict } from '../district.js';
import { showPeriod } from '../words.js';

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

export function Picker({ label, value, onChange, choices }: PickerProps & { choices: readonly Choice[] }): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => onChange(event.target.value)}>
        <Options of={choices} value={value} />
      </select>
    </div>
  );
}

export function SearchBox({ label, value, onChange, placeholder }: PickerProps & { placeholder?: string }): ReactNode {
  const id = useId();
  return (
    <div className="field grow">
      <label htmlFor={id}>{label}</label>
      <input id={id} type="search" {...{ value, placeholder }} onChange={(event) => onChange(event.target.value)} />
    </div>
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

/** The month in the address, or else the one that the district is at work on. */
export function usePeriod(fallback?: string): string {
  const asked = useView().get('period') ?? '';
  const { period } = useDistrict();
  return new RegExp(PERIOD_PATTERN).test(asked) ? asked : (fallback ?? period);
}

export function PeriodPicker({ value }: { value: string }): ReactNode {
  const view = useView();
  return (
    <Picker label="Month" value={value} choices={usePeriodChoices()} onChange={(period) => view.set({ period })} />
  );
}

import { useEffect } from 'react';
import { useFormContext } from 'react-hook-form';

/** Calls back when this very field is changed, and not when its row is merely drawn again. */
export function useChange(name: string, onChange: (value: string) => void): void {
  const { watch, getValues } = useFormContext();
  useEffect(
    () => watch((_values, changed) => changed.name === name && onChange(getValues(name))).unsubscribe,
    [watch, getValues, name, onChange],
  );
}

// Fields whose values the server has yet to find, as when typing outruns the account picker. Their form waits for them.
import { createContext, useState } from 'react';
import { type FieldValues, set, type UseFormReturn } from 'react-hook-form';

interface Lookups {
  /** Puts what is found in place of the field's text, unless that has changed or its row has gone. */
  fill(input: HTMLInputElement, found: Promise<string | undefined>): void;
  /** Waits for every lookup, and gives whether they alone changed the form meanwhile. */
  finish(): Promise<boolean>;
}

export const FillContext = createContext<Lookups['fill']>(() => undefined);

function lookupsOf({ getValues, setValue }: UseFormReturn): Lookups {
  const pending = new Set<Promise<[name: string, value: string] | undefined>>();
  return {
    fill(input, found) {
      const text = input.value;
      const lookup = found.then((value): [string, string] | undefined => {
        pending.delete(lookup);
        if (value === undefined || !input.isConnected || input.value !== text) return undefined;
        // Its name is read only now, as it changes when a row above is removed.
        setValue(input.name, value, { shouldDirty: true, shouldValidate: true });
        return [input.name, value];
      });
      pending.add(lookup);
    },
    async finish() {
      if (pending.size === 0) return true;
      const expected = structuredClone(getValues());
      for (const filled of await Promise.all(pending)) if (filled) set(expected, ...filled);
      return JSON.stringify(expected) === JSON.stringify(getValues());
    },
  };
}

export const useLookups = <Values extends FieldValues>(form: UseFormReturn<Values>): Lookups =>
  useState(() => lookupsOf(form as UseFormReturn))[0];

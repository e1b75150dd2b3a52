import { useRef, useState } from 'react';
import { messageOf } from '../../core/errors.ts';
import { call } from '../hub/target.ts';

/** A setting's value while a person changes it. */
export interface Draft<Value> {
  value: Value;
  error: string | undefined;
  /** Shows a value without storing it, as while typing or dragging. */
  edit(value: Value): void;
  /** Stores a value, and shows it meanwhile. */
  save(value: Value): void;
}

/** Lets a control answer at once, and follow the stored value whenever that changes. */
export function useDraft<Value extends boolean | number | string>(
  key: string | undefined,
  stored: Value,
): Draft<Value> {
  const [value, edit] = useState(stored);
  const [followed, setFollowed] = useState(stored);
  const [error, setError] = useState<string>();
  // In order, so that the last of several quick changes is the one that stays.
  const saving = useRef<Promise<unknown>>(Promise.resolve());
  if (followed !== stored) {
    setFollowed(stored);
    if (value === followed) edit(stored);
  }

  function save(next: Value): void {
    edit(next);
    setError(undefined);
    saving.current = saving.current
      .then(() => call('settings.set', { key: key ?? '', value: next }))
      .catch((cause) => {
        setError(messageOf(cause));
        if (typeof next !== 'string') edit(stored);
      });
  }

  return { value, error, edit, save };
}

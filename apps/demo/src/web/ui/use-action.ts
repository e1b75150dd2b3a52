import { useState } from 'react';
import { messageOf } from '../../core/errors.ts';

/** Something that a person starts, and whose failure is shown beside its control. */
export interface Action {
  /** Does nothing while an earlier run for the same `subject` is under way, so a double click acts once. */
  run(work: () => Promise<unknown>, subject?: string): void;
  error: string | undefined;
}

/** Holds the state of one action. */
export function useAction(): Action {
  const [error, setError] = useState<string>();
  const [running] = useState(() => new Set<string>());
  return {
    error,
    async run(work, subject = '') {
      if (running.has(subject)) return;
      running.add(subject);
      setError(undefined);
      await work().catch((cause) => setError(messageOf(cause)));
      running.delete(subject);
    },
  };
}

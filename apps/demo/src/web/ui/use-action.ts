import { useRef, useState } from 'react';
import { messageOf } from '../../shared/errors.ts';

/** Something that a person starts, and whose failure is shown beside its control. */
export interface Action {
  /** Does nothing while an earlier run is under way, so a double click acts once. */
  run(work: () => Promise<unknown>): void;
  error: string | undefined;
}

/** Holds the state of one action. */
export function useAction(): Action {
  const [error, setError] = useState<string>();
  const isRunning = useRef(false);
  return {
    error,
    async run(work) {
      if (isRunning.current) return;
      isRunning.current = true;
      setError(undefined);
      await work().catch((cause) => setError(messageOf(cause)));
      isRunning.current = false;
    },
  };
}

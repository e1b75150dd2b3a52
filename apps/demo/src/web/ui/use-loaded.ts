import { useEffect, useState } from 'react';
import { messageOf } from '../../core/errors.ts';

/** Something that is fetched. Both fields are missing while it loads. */
export interface Loaded<Data> {
  data?: Data;
  error?: string;
}

/** Runs `load` whenever it is a new function, so wrap it in `useCallback`. */
export function useLoaded<Data>(load: (signal: AbortSignal) => Promise<Data>): Loaded<Data> {
  const [state, setState] = useState<Loaded<Data> & { from?: unknown }>({});
  useEffect(() => {
    const controller = new AbortController();
    const settle = (loaded: Loaded<Data>): void => {
      if (!controller.signal.aborted) setState({ ...loaded, from: load });
    };
    load(controller.signal).then(
      (data) => settle({ data }),
      (error) => settle({ error: messageOf(error) }),
    );
    return () => controller.abort();
  }, [load]);
  return state.from === load ? state : {};
}

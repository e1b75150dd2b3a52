import { useEffect, useState } from 'react';
import { coalesce } from '../../core/coalesce.ts';
import { messageOf } from '../../core/errors.ts';
import type { Entry } from '../../core/state.ts';
import { onHubChange } from '../hub/state.ts';
import { call } from '../hub/target.ts';
import type { Loaded } from '../ui/use-loaded.ts';

/** What is in a folder. It is read again when the hub changes a file, and when the window gets the focus back. */
export function useFolder(uri: string): Loaded<Entry[]> {
  const [state, setState] = useState<Loaded<Entry[]> & { uri?: string }>({});
  useEffect(() => {
    let isCurrent = true;
    const read = coalesce(async () => {
      const loaded = await call('files.list', { uri }).then(
        (data) => ({ data }),
        (error) => ({ error: messageOf(error) }),
      );
      if (isCurrent) setState({ ...loaded, uri });
    });
    void read();
    const stop = onHubChange('files', read);
    addEventListener('focus', read);
    return () => {
      isCurrent = false;
      stop();
      removeEventListener('focus', read);
    };
  }, [uri]);
  return state.uri === uri ? state : {};
}

import { useSyncExternalStore } from 'react';
import { createLive } from '../../core/live.ts';
import type { HubState } from '../../core/state.ts';

/** How the page stands with the server. With `lost` it still shows the last state, and keeps trying. */
export type Connection = 'connecting' | 'unreachable' | 'live' | 'lost';

let state: Partial<HubState> | undefined;
let connection: Connection = 'connecting';
const live = createLive(() => ({ state, connection }));

/** Shows the parts of the state that have changed. */
export function pushState(parts: Partial<HubState>): void {
  state = { ...state, ...parts };
  connection = 'live';
  live.changed();
}

function connect(): EventSource {
  const events = new EventSource('/api/state');
  events.onmessage = ({ data }) => pushState(JSON.parse(data));
  events.onerror = () => {
    connection = state ? 'lost' : 'unreachable';
    live.changed();
  };
  return events;
}

/** Follows the server's state. A hidden tab lets go, as a browser allows only six connections to one server. */
export function followHub(): void {
  let events = connect();
  document.addEventListener('visibilitychange', () => {
    events.close();
    if (!document.hidden) events = connect();
  });
}

/** The state of the connection. */
export function useConnection(): Connection {
  return useSyncExternalStore(live.subscribe, () => live.getSnapshot().connection);
}

/** One part of the server's state. Only what is rendered after the first state has arrived may call it. */
export function useHub<Part extends keyof HubState>(part: Part): HubState[Part] {
  const value = useSyncExternalStore(live.subscribe, () => live.getSnapshot().state?.[part]);
  if (value === undefined) throw new Error(`The ${part} state has not arrived yet.`);
  return value;
}

/** Calls `listener` whenever one part of the state is pushed. Returns a function that stops it. */
export function onHubChange(part: keyof HubState, listener: () => void): () => void {
  let seen = state?.[part];
  return live.subscribe(() => {
    if (state?.[part] === seen) return;
    seen = state?.[part];
    listener();
  });
}

import { setTimeout as sleep } from 'node:timers/promises';
import type { Context } from 'hono';
import { streamSSE } from 'hono/streaming';
import { coalesce } from '../../core/coalesce.ts';
import type { Live } from '../../core/live.ts';
import type { HubState } from '../../core/state.ts';

/** Where each part of the page's state comes from. */
export type StateSources = { [Part in keyof HubState]: Live<HubState[Part]> };

const MIN_GAP_MS = 50;
const RECONNECT_MS = 500;

/** Sends the whole state, and from then on the parts that changed. A slow page skips states, and none pile up. */
export function streamState(c: Context, sources: StateSources): Response {
  return streamSSE(c, async (stream) => {
    const parts = Object.keys(sources) as (keyof HubState)[];
    const stale = new Set(parts);
    const flush = coalesce(async () => {
      const patch = Object.fromEntries([...stale].map((part) => [part, sources[part].getSnapshot()]));
      stale.clear();
      await stream.writeSSE({ data: JSON.stringify(patch), retry: RECONNECT_MS });
      await sleep(MIN_GAP_MS);
    });
    const stops = parts.map((part) =>
      sources[part].subscribe(() => {
        stale.add(part);
        void flush();
      }),
    );
    void flush();
    await new Promise<void>((resolve) => stream.onAbort(resolve));
    for (const stop of stops) stop();
  });
}

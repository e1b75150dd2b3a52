import { setTimeout as sleep } from 'node:timers/promises';
import type { Access, Grant, Grants } from '@fileferry/grants';
import type { GatewayEvent } from './events.ts';
import type { Visit } from './visit.ts';

/** A body on its way in or out. */
export interface Transfer {
  /** Counts bytes that were received, or are being handed to the network. */
  moved(bytes: number): void;
  /** Frees what the transfer holds. Only the first call counts. */
  end(whole: boolean): void;
  /** For a link that counts uses: says that a transfer which ended whole never arrived. */
  cutLate?(): void;
}

/** What a transfer is, and what to do when it is over. */
interface TransferPlan {
  type: 'download' | 'upload';
  /** The name in its event. Without one there is no event. */
  name?: string;
  /** Whether it may go on, given the link as it is now. */
  isWanted?(link: Grant): boolean;
  onEnd?(bytes: number, whole: boolean): Promise<unknown>;
  onLateCut?(): Promise<unknown>;
}

/** The running transfers of a gateway. */
export interface Transfers {
  start(visit: Pick<Visit, 'link' | 'request'>, plan: TransferPlan): Transfer;
  isRunning(linkId: string): boolean;
  /** Waits until the cut uploads of a link have tidied up, but not for ever on a provider that hangs. */
  tidied(linkId: string): Promise<void>;
  isClosed(): boolean;
  /** Cuts every transfer, now and from now on, and waits until they have tidied up. */
  close(): Promise<void>;
}

interface Running {
  plan: TransferPlan;
  cut(): void;
  idleMs: number;
  over: Promise<unknown>;
}

/** Often enough that, with a slow store and a busy process, a revoke still bites within a second. */
const POLL_MS = 200;
const MAX_TIDYING_MS = 2000;
const MAX_REMEMBERED_REVOKES = 1000;

function concerns(access: Access | undefined, { type }: TransferPlan): boolean {
  return access === 'read-write' || access === (type === 'download' ? 'read' : 'write');
}

/**
 * Watches running transfers, and cuts those whose link has ended or that stand still. A revoke through `grants`
 * cuts them there and then. For one from another process it asks the store, once for each link.
 */
export function createTransfers(
  grants: Grants,
  stallTimeoutMs: number,
  emit: (event: GatewayEvent) => void,
): Transfers {
  const byLink = new Map<string, Set<Running>>();
  const beingAsked = new Set<string>();
  const unsettled = new Set<Promise<unknown>>();
  // A request that found its link just before a revoke starts its transfer just after.
  const lastRevoked = new Map<string, Access>();
  let timer: NodeJS.Timeout | undefined;
  let closed = false;

  const stopListening = grants.onEvent((event) => {
    if (event.type !== 'revoked' || event.grant.notes.linkFormat === undefined) return;
    const { id } = event.grant;
    lastRevoked.set(id, lastRevoked.has(id) ? 'read-write' : event.access);
    const [oldest = ''] = lastRevoked.keys();
    if (lastRevoked.size > MAX_REMEMBERED_REVOKES) lastRevoked.delete(oldest);
    for (const running of byLink.get(id) ?? []) if (concerns(event.access, running.plan)) running.cut();
  });

  function awaitOnClose(work: Promise<unknown>): Promise<unknown> {
    const settled = work
      .catch((error) => emit({ type: 'error', error }))
      .finally(() => unsettled.delete(settled));
    unsettled.add(settled);
    return settled;
  }

  async function cutIfEnded(id: string): Promise<void> {
    beingAsked.add(id);
    let link: Grant | undefined;
    try {
      [link] = await grants.list({ id });
    } finally {
      beingAsked.delete(id);
      for (const { plan, cut } of byLink.get(id) ?? []) {
        if (!link || !concerns(link.access, plan) || plan.isWanted?.(link) === false) cut();
      }
    }
  }

  function poll(): void {
    if (byLink.size === 0) {
      clearInterval(timer);
      timer = undefined;
    }
    for (const [id, transfers] of byLink) {
      if (!beingAsked.has(id)) void awaitOnClose(cutIfEnded(id));
      for (const running of transfers) {
        running.idleMs += POLL_MS;
        if (running.idleMs > stallTimeoutMs) running.cut();
      }
    }
  }

  return {
    start({ link, request }, plan) {
      const { type, name, onEnd, onLateCut } = plan;
      let settle: (tidying: unknown) => void;
      const over = awaitOnClose(
        new Promise((resolve) => {
          settle = resolve;
        }),
      );
      const running: Running = { plan, cut: request.cut, idleMs: 0, over };
      const siblings = byLink.get(link.id) ?? new Set();
      byLink.set(link.id, siblings.add(running));
      timer ??= setInterval(poll, POLL_MS).unref();
      if (closed || concerns(lastRevoked.get(link.id), plan)) request.cut();

      let bytes = 0;
      return {
        moved(count) {
          bytes += count;
          running.idleMs = 0;
        },
        end(whole) {
          if (!siblings.delete(running)) return;
          if (siblings.size === 0) byLink.delete(link.id);
          settle(onEnd?.(bytes, whole));
          if (name !== undefined) emit({ type, linkId: link.id, name, bytes, whole });
        },
        cutLate: onLateCut && (() => void (closed || awaitOnClose(onLateCut()))),
      };
    },
    isRunning: (linkId) => byLink.has(linkId),
    async tidied(linkId) {
      const uploads = [...(byLink.get(linkId) ?? [])].filter(({ plan }) => plan.type === 'upload');
      const patience = new AbortController();
      const timeUp = sleep(MAX_TIDYING_MS, undefined, { signal: patience.signal }).catch(() => {});
      await Promise.race([Promise.all(uploads.map(({ over }) => over)), timeUp]);
      patience.abort();
    },
    isClosed: () => closed,
    async close() {
      closed = true;
      stopListening();
      clearInterval(timer);
      for (const transfers of byLink.values()) for (const running of transfers) running.cut();
      await Promise.all(unsettled);
    },
  };
}

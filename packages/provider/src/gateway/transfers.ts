import type { Grants } from '@fileferry/grants';
import type { GatewayEvent, Visit } from './context.ts';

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
  name: string;
  onEnd?(bytes: number, whole: boolean): Promise<unknown>;
  onLateCut?(): Promise<unknown>;
}

/** The running transfers of a gateway. */
export interface Transfers {
  start(visit: Visit, plan: TransferPlan): Transfer;
  /** Cuts every transfer, now and from now on, and waits until they have tidied up. */
  close(): Promise<void>;
}

interface Running {
  cut(): void;
  idleMs: number;
}

/** Often enough that, with a slow store and a busy process, a revoke still bites within a second. */
const POLL_MS = 200;

/**
 * Watches running transfers, and cuts those whose link has ended or that stand still. It asks the store,
 * once for each link, because a revoke may come from any process.
 */
export function createTransfers(
  grants: Grants,
  stallTimeoutMs: number,
  emit: (event: GatewayEvent) => void,
): Transfers {
  const byLink = new Map<string, Set<Running>>();
  const beingAsked = new Set<string>();
  const unsettled = new Set<Promise<unknown>>();
  let timer: NodeJS.Timeout | undefined;
  let closed = false;

  function awaitOnClose(work: Promise<unknown>): void {
    const settled = work
      .catch((error) => emit({ type: 'error', error }))
      .finally(() => unsettled.delete(settled));
    unsettled.add(settled);
  }

  async function cutIfEnded(id: string): Promise<void> {
    beingAsked.add(id);
    let isLive = false;
    try {
      isLive = (await grants.list({ id })).length > 0;
    } finally {
      beingAsked.delete(id);
      if (!isLive) for (const running of byLink.get(id) ?? []) running.cut();
    }
  }

  function poll(): void {
    if (byLink.size === 0) {
      clearInterval(timer);
      timer = undefined;
    }
    for (const [id, transfers] of byLink) {
      if (!beingAsked.has(id)) awaitOnClose(cutIfEnded(id));
      for (const running of transfers) {
        running.idleMs += POLL_MS;
        if (running.idleMs > stallTimeoutMs) running.cut();
      }
    }
  }

  return {
    start({ link, request }, { type, name, onEnd, onLateCut }) {
      const running: Running = { cut: request.cut, idleMs: 0 };
      const siblings = byLink.get(link.id) ?? new Set();
      byLink.set(link.id, siblings.add(running));
      timer ??= setInterval(poll, POLL_MS).unref();
      let settle: (tidying: unknown) => void;
      awaitOnClose(
        new Promise((resolve) => {
          settle = resolve;
        }),
      );
      if (closed) request.cut();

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
          emit({ type, linkId: link.id, name, bytes, whole });
        },
        cutLate: onLateCut && (() => void (closed || awaitOnClose(onLateCut()))),
      };
    },
    async close() {
      closed = true;
      clearInterval(timer);
      for (const transfers of byLink.values()) for (const running of transfers) running.cut();
      await Promise.all(unsettled);
    },
  };
}

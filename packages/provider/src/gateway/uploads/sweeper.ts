import type { Grants } from '@fileferry/grants';
import { isOutOfReach } from '../../errors.ts';
import type { Registry } from '../../registry.ts';
import type { GatewayEvent } from '../events.ts';
import { findLink, type LinkGrant } from '../links/link-grant.ts';
import { currentUploads } from './open-uploads.ts';
import { partsOf } from './parts.ts';

/** Deletes the parts of uploads that can no longer be finished. */
export interface Sweeper {
  /** Looks after the unfinished uploads of a link, and `added`, until none is left. */
  watch(link: LinkGrant, added?: string): void;
  /** Sweeps for a watched link now, instead of within a minute. Never rejects. */
  sweep(linkId: string): Promise<void>;
  /** Sweeps once more, and stops. Uploads that can be resumed stay. */
  close(): Promise<void>;
}

const SWEEP_EVERY_MS = 60_000;
const SCAN_EVERY_MS = 60 * 60 * 1000;

/** The ids of a link's uploads that may yet be stored. */
function resumableIds(link: LinkGrant | undefined): string[] {
  return currentUploads(link?.notes.uploads, Date.now())
    .filter(({ storedAt, isPaid }) => storedAt === undefined && (isPaid || link?.usesLeft !== 0))
    .map(({ id }) => id);
}

/** A sweeper that keeps a timer only while it watches something. */
export function createSweeper(
  grants: Grants,
  registry: Registry,
  emit: (event: GatewayEvent) => void,
): Sweeper {
  const watched = new Map<string, { link: LinkGrant; ids: Set<string> }>();
  const scannedAt = new Map<string, number>();
  const scans = new Set<Promise<void>>();
  let timer: NodeJS.Timeout | undefined;
  let isClosed = false;

  function report(error: unknown): void {
    if (!isOutOfReach(error) && !isClosed) emit({ type: 'error', error });
  }

  /** Finds what a process that was killed left behind, whose link may be gone from the store. */
  function scanIfDue(link: LinkGrant): void {
    if (Date.now() - (scannedAt.get(link.uri) ?? Number.NEGATIVE_INFINITY) < SCAN_EVERY_MS) return;
    for (const [uri, time] of scannedAt) {
      if (Date.now() - time < SCAN_EVERY_MS) break;
      scannedAt.delete(uri);
    }
    scannedAt.set(link.uri, Date.now());
    const scan = partsOf(registry, link)
      .then((parts) => parts.removeAbandoned())
      // A folder that cannot be read may still take uploads.
      .catch(() => {})
      .finally(() => scans.delete(scan));
    scans.add(scan);
  }

  async function sweep(linkId: string): Promise<void> {
    const entry = watched.get(linkId);
    if (entry === undefined) return;
    // Taken first: an upload that is made while the store answers is not in that answer.
    const known = [...entry.ids];
    try {
      const resumable = resumableIds(await findLink(grants, { id: linkId }));
      for (const id of known.filter((id) => !resumable.includes(id))) {
        entry.ids.delete(id);
        await (await partsOf(registry, entry.link)).remove(id);
      }
    } catch (error) {
      report(error);
    }
    if (entry.ids.size === 0 && watched.get(linkId) === entry) watched.delete(linkId);
  }

  async function sweepAll(): Promise<void> {
    for (const linkId of [...watched.keys()]) await sweep(linkId);
    if (watched.size > 0) return;
    clearInterval(timer);
    timer = undefined;
  }

  return {
    watch(link, added) {
      if (isClosed) return;
      scanIfDue(link);
      const entry = watched.get(link.id) ?? { link, ids: new Set<string>() };
      for (const { id, storedAt } of link.notes.uploads ?? []) if (storedAt === undefined) entry.ids.add(id);
      if (added !== undefined) entry.ids.add(added);
      if (entry.ids.size === 0) return;
      watched.set(link.id, entry);
      timer ??= setInterval(sweepAll, SWEEP_EVERY_MS).unref();
    },
    sweep,
    async close() {
      isClosed = true;
      clearInterval(timer);
      await Promise.all([sweepAll(), ...scans]);
    },
  };
}

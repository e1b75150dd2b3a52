import type { GrantRecord } from '../store.ts';
import { addTo, type RecordIndex, removeFrom, under } from './record-index.ts';

/** Records by recipient and URI. */
export interface HolderIndex {
  add(record: GrantRecord): void;
  remove(record: GrantRecord): void;
  /** One recipient's records; with `uris`, those on exactly these URIs. */
  find(to: string, uris: readonly string[] | undefined): GrantRecord[];
}

interface Several {
  byUri: RecordIndex<string>;
  /** A bit for each depth at which a record has sat. A bit too many costs a look-up and nothing else. */
  depths: number;
}

/** The bit for the number of slashes in `uri`. Past 32 the bits repeat. */
function depthBit(uri: string): number {
  let slashes = 0;
  for (let at = uri.indexOf('/'); at !== -1; at = uri.indexOf('/', at + 1)) slashes++;
  return 1 << slashes;
}

function addToSeveral(several: Several, record: GrantRecord): Several {
  addTo(several.byUri, record.uri, record);
  several.depths |= depthBit(record.uri);
  return several;
}

/**
 * A check asks about a URI and each one above it, and in a large store every look-up waits for main memory.
 * So depths where the recipient holds nothing are skipped, and a lone record, like a link's, gets no map.
 */
export function createHolderIndex(): HolderIndex {
  const byHolder = new Map<string, GrantRecord | Several>();

  return {
    add(record) {
      const held = byHolder.get(record.to);
      if (held === undefined) return void byHolder.set(record.to, record);
      const several = 'byUri' in held ? held : addToSeveral({ byUri: new Map(), depths: 0 }, held);
      byHolder.set(record.to, addToSeveral(several, record));
    },
    remove(record) {
      const held = byHolder.get(record.to);
      if (held !== undefined && 'byUri' in held) {
        removeFrom(held.byUri, record.uri, record);
        if (held.byUri.size > 0) return;
      }
      byHolder.delete(record.to);
    },
    find(to, uris) {
      const held = byHolder.get(to);
      if (held === undefined) return [];
      if (!('byUri' in held)) return uris === undefined || uris.includes(held.uri) ? [held] : [];
      const found: GrantRecord[] = [];
      for (const uri of uris?.filter((wanted) => held.depths & depthBit(wanted)) ?? held.byUri.keys()) {
        for (const record of under(held.byUri, uri)) found.push(record);
      }
      return found;
    },
  };
}

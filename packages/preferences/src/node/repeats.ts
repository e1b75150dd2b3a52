/** FNV-1a, signed as the slots are. Never 0, which marks a free slot. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash || 1;
}

const MAX_PROBES = 64;

/** False only if no key occurs twice. */
function mayRepeat(entries: readonly { key: string }[]): boolean {
  const slots = new Int32Array(entries.length * 2 + 1);
  return entries.some(({ key }) => {
    const hash = hashOf(key);
    for (let probe = 0; probe < MAX_PROBES; probe++) {
      const slot = ((hash >>> 1) + probe) % slots.length;
      if (slots[slot] === hash) break;
      if (slots[slot] !== 0) continue;
      slots[slot] = hash;
      return false;
    }
    return true;
  });
}

/**
 * Keeps the last entry of each key, in the place of the first. Keys hardly ever repeat, and a `Map` would take
 * a fifth of the time of opening a large store to show it.
 */
export function withoutRepeats<Entry extends { key: string }>(entries: Entry[]): Entry[] {
  return mayRepeat(entries) ? [...new Map(entries.map((entry) => [entry.key, entry])).values()] : entries;
}

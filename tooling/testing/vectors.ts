import { readFileSync } from 'node:fs';

/** The cases of one file of `tooling/vectors`: answers recorded from Android's own classes. */
export function androidVectors<Case>(
  name: 'intent-filters' | 'path-strategy' | 'shared-prefs' | 'uri-encoding',
): Case[] {
  return JSON.parse(readFileSync(new URL(`../vectors/${name}.json`, import.meta.url), 'utf8')).cases;
}

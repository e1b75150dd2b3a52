import { keyError, PreferencesError, quote } from '../errors.ts';
import type { Setting, SettingsScreen } from './model.ts';
import { hasValue } from './values.ts';

/** Every kind of item. */
export const KINDS: readonly string[] = [
  'category',
  'screen',
  'switch',
  'checkbox',
  'text',
  'list',
  'multi-select',
  'seek-bar',
  'plain',
];

/** How the items of a screen relate to each other. */
export interface Outline {
  /** Every item, each after its group and after the item that it depends on. */
  items: Setting[];
  /** Of items that share a key, the first. */
  byKey: Map<string, Setting>;
  parents: Map<Setting, Setting | undefined>;
}

/** Indexes a screen, and refuses a dependency that is missing or leads back to itself. */
export function outlineOf(screen: SettingsScreen): Outline {
  const byKey = new Map<string, Setting>();
  const parents = new Map<Setting, Setting | undefined>();

  function index(items: readonly Setting[], parent?: Setting): void {
    if (!Array.isArray(items)) throw needsArray(parent ? nameOf(parent) : 'A screen', 'items');
    for (const item of items) {
      if (!KINDS.includes(item.kind)) {
        throw new PreferencesError('INVALID_SCREEN', `${nameOf(item)} needs a kind: ${KINDS.join(', ')}.`);
      }
      if ((item.kind === 'list' || item.kind === 'multi-select') && !Array.isArray(item.choices)) {
        throw needsArray(nameOf(item), 'choices');
      }
      parents.set(item, parent);
      const first = item.key === undefined ? undefined : byKey.get(item.key);
      // A category often has the key of the setting inside it, and the setting is what is meant.
      if (item.key !== undefined && (!first || (!hasValue(first) && hasValue(item))))
        byKey.set(item.key, item);
      if (item.kind === 'category' || item.kind === 'screen') index(item.items, item);
    }
  }
  index(screen.items);

  const placed = new Set<Setting>();
  const started = new Set<Setting>();
  function place(item: Setting | undefined): void {
    if (!item || placed.has(item)) return;
    if (started.has(item)) {
      throw new PreferencesError(
        'INVALID_SCREEN',
        `${nameOf(item)} depends on itself. Remove one dependency.`,
      );
    }
    started.add(item);
    place(parents.get(item));
    if (item.dependency !== undefined) {
      if (!byKey.has(item.dependency)) {
        throw keyError(
          'INVALID_SCREEN',
          item.dependency,
          `is not on this screen, but ${nameOf(item)} depends on it.`,
        );
      }
      place(byKey.get(item.dependency));
    }
    placed.add(item);
  }
  for (const item of parents.keys()) place(item);
  return { items: [...placed], byKey, parents };
}

function needsArray(owner: string, property: string): PreferencesError {
  return new PreferencesError('INVALID_SCREEN', `${owner} needs an array of ${property}.`);
}

function nameOf(item: Setting): string {
  return quote(item.key ?? item.title ?? item.kind);
}

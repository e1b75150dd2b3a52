import type { PreferenceType } from '../model/entry.ts';
import type { KeySchema } from '../store/key-schema.ts';
import type { SeekBarSetting, Setting, SettingValue, ValueSetting } from './model.ts';

/** Whether an item has a value. */
export function hasValue(item: Setting): item is ValueSetting {
  return item.kind !== 'category' && item.kind !== 'screen' && item.kind !== 'plain';
}

/** The ends of a seek bar. As on Android, a maximum below the minimum is raised to it. */
export function rangeOf({ min = 0, max = 100 }: SeekBarSetting): { min: number; max: number } {
  return { min, max: Math.max(min, max) };
}

/** Moves a value into a seek bar's range. */
export function clamp(item: SeekBarSetting, value: number): number {
  const { min, max } = rangeOf(item);
  return Math.min(Math.max(value, min), max);
}

/** The values that an item may be set to. A choice that was withdrawn may stay while it is `current`. */
export function schemaOf(
  item: ValueSetting,
  current: SettingValue = [],
): Extract<KeySchema, { type: PreferenceType }> {
  switch (item.kind) {
    case 'switch':
    case 'checkbox':
      return { type: 'boolean' };
    case 'text':
      return { type: 'string' };
    case 'seek-bar':
      return { type: 'int', ...rangeOf(item) };
    default: {
      // Some apps fill in a list's choices as they run.
      const offered = item.choices.map((choice) => choice.value);
      const oneOf =
        offered.length > 0 ? [...new Set(offered.concat(current as string | string[]))] : undefined;
      return { type: item.kind === 'list' ? 'string' : 'set', oneOf };
    }
  }
}

/** The default to store for an item. Android stores none for a seek bar that starts at 0. A guessed type could crash the app. */
export function defaultToStore(item: ValueSetting): SettingValue | undefined {
  if (item.guessed) return undefined;
  if (item.kind !== 'seek-bar' || item.default === undefined) return item.default;
  return clamp(item, item.default) || undefined;
}

/** What an app's own class stored, which need not be what its parent stores, as a value of its kind. */
export function asValueOf(item: ValueSetting, stored: unknown): SettingValue | undefined {
  const { type } = schemaOf(item);
  if (stored === undefined || Array.isArray(stored)) return type === 'set' ? stored : undefined;
  if (type === 'string') return String(stored);
  if (type === 'int' && Number.isFinite(Number(stored))) return Number(stored);
  return type === 'boolean' && typeof stored === 'boolean' ? stored : undefined;
}

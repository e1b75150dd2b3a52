import type { Setting, SettingState, SettingValue, ValueSetting } from './model.ts';
import type { Outline } from './outline.ts';
import { clamp, rangeOf } from './values.ts';

/** The current value of an item, which has the type that its kind stores. */
export type ReadValue = (item: ValueSetting) => SettingValue | undefined;

const NOT_SET = 'Not set';

/** The state of every item, hidden ones included. */
export function statesOf({ items, byKey, parents }: Outline, read: ReadValue): Map<Setting, SettingState> {
  const states = new Map<Setting, SettingState>();

  function allowsDependents(item: Setting | undefined): boolean {
    const state = item && states.get(item);
    if (!state) return true;
    if (!state.enabled) return false;
    if (item.kind === 'switch' || item.kind === 'checkbox') {
      return 'value' in state && state.value !== (item.disableDependentsWhen ?? false);
    }
    return state.kind !== 'text' || state.value !== '';
  }

  for (const item of items) {
    const { key, title, summary, icon, element, fragment, intent, dependency } = item;
    const enabled =
      item.enabled !== false &&
      allowsDependents(parents.get(item)) &&
      allowsDependents(dependency === undefined ? undefined : byKey.get(dependency));
    states.set(
      item,
      withoutUndefined({
        key,
        title,
        summary,
        icon,
        element,
        fragment,
        intent,
        enabled,
        ...detailsOf(item, read),
      }),
    );
  }
  for (const [item, state] of states) {
    if ('items' in item && 'items' in state) state.items = visibleStates(item.items, states);
  }
  return states;
}

/** The states of those items that are shown. */
export function visibleStates(items: readonly Setting[], states: Map<Setting, SettingState>): SettingState[] {
  return items.flatMap((item) => (item.visible === false ? [] : (states.get(item) ?? [])));
}

/** Drops the properties that JSON would drop, so that an object equals its own round trip. */
export function withoutUndefined<Shape extends object>(object: Shape): Shape {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as Shape;
}

type Details<State = SettingState> = State extends unknown ? Omit<State, 'enabled'> : never;

function detailsOf(item: Setting, read: ReadValue): Details {
  switch (item.kind) {
    case 'category':
    case 'screen':
      return { kind: item.kind, items: [] };
    case 'plain':
      return { kind: item.kind, default: item.default };
    case 'switch':
    case 'checkbox': {
      const value = read(item) === true;
      return { kind: item.kind, value, summary: (value ? item.summaryOn : item.summaryOff) || item.summary };
    }
    case 'text': {
      const value = String(read(item) ?? '');
      const summary = item.summaryIsValue ? value || NOT_SET : item.summary;
      return { kind: item.kind, value, summary, inputType: item.inputType };
    }
    case 'list': {
      const value = (read(item) ?? null) as string | null;
      const label = item.choices.filter((choice) => choice.value === value).pop()?.label ?? '';
      const summary = item.summaryIsValue
        ? label || NOT_SET
        : item.summary?.replace(/%%|%(?:1\$)?s/g, (mark) => (mark === '%%' ? '%' : label));
      return { kind: item.kind, value, summary, choices: item.choices };
    }
    case 'multi-select':
      return { kind: item.kind, value: (read(item) ?? []) as readonly string[], choices: item.choices };
    case 'seek-bar': {
      const { step = 1, showValue = false } = item;
      return {
        kind: item.kind,
        value: clamp(item, Number(read(item) ?? 0)),
        ...rangeOf(item),
        step,
        showValue,
      };
    }
  }
}

import { parseUri } from '@fileferry/paths';
import { Category } from '../constants.ts';
import type { LooseIntent } from '../intent.ts';
import type { IntentFilter } from './filter.ts';
import { matchCode } from './match.ts';

/**
 * Those of `receivers` that Android would offer for an implicit intent: by priority, then the most specific
 * match, then in the given order. As in `startActivity`, a filter must list an action and the `DEFAULT` category.
 */
export function resolveIntent<Receiver extends { filters: readonly IntentFilter[] }>(
  receivers: readonly Receiver[],
  intent: LooseIntent,
): Receiver[] {
  const implicit = { ...intent, categories: [...(intent.categories ?? []), Category.DEFAULT] };
  const matches = receivers
    .flatMap((receiver) =>
      receiver.filters
        .filter((filter) => filter.actions?.length && isLookedUp(filter, intent))
        .map((filter) => ({ receiver, priority: filter.priority ?? 0, code: matchCode(filter, implicit) })),
    )
    .filter(({ code }) => code > 0)
    .sort((a, b) => b.priority - a.priority || b.code - a.code);
  return [...new Set(matches.map(({ receiver }) => receiver))];
}

/** Android indexes filters by type, scheme and action, and tests only those that it finds that way. */
function isLookedUp(filter: IntentFilter, { action, type, data }: LooseIntent): boolean {
  const scheme = data == null ? undefined : parseUri(data).scheme;
  if (scheme !== undefined && filter.schemes?.includes(scheme)) return true;
  if (type == null) return scheme === undefined && action != null;
  return type.indexOf('/') > 0 && (!type.startsWith('*/') || action != null);
}

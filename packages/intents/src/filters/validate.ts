import { IntentError } from '../errors.ts';
import { parseSteps } from './advanced-pattern.ts';
import type { FilterPattern, IntentFilter } from './filter.ts';

const LISTS = [
  'actions',
  'categories',
  'types',
  'schemes',
  'authorities',
  'paths',
  'schemeSpecificParts',
] as const;
const PATTERN_KINDS: FilterPattern['kind'][] = ['literal', 'prefix', 'suffix', 'pattern', 'advancedPattern'];

function invalid(message: string): IntentError {
  return new IntentError('INVALID_FILTER', message);
}

/** Refuses a filter that would match by accident, as a string does in place of a list, or fail while matching. */
export function requireFilter(filter: IntentFilter): void {
  for (const key of LISTS) {
    if (!Array.isArray(filter[key] ?? [])) throw invalid(`A filter's ${key} must be a list. Put it in [ ].`);
  }
  for (const name of [...(filter.actions ?? []), ...(filter.types ?? [])]) {
    if (typeof name !== 'string') throw invalid(`A filter's actions and types must be strings, not ${name}.`);
  }
  if (filter.authorities?.some((authority) => typeof authority?.host !== 'string')) {
    throw invalid("Each of a filter's authorities must be { host, port? }.");
  }
  for (const pattern of [...(filter.paths ?? []), ...(filter.schemeSpecificParts ?? [])]) {
    if (!PATTERN_KINDS.includes(pattern?.kind) || typeof pattern.value !== 'string') {
      throw invalid(
        `A filter's pattern must be { kind, value }, and its kind one of ${PATTERN_KINDS.join(', ')}.`,
      );
    }
    if (pattern.kind === 'advancedPattern') parseSteps(pattern.value);
  }
}

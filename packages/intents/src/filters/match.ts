import { type ParsedUri, parseUri } from '@fileferry/paths';
import type { LooseIntent } from '../intent.ts';
import { ANY_TYPE } from '../mime.ts';
import { matchesAdvancedPattern } from './advanced-pattern.ts';
import type { FilterAuthority, FilterPattern, IntentFilter } from './filter.ts';
import { matchesSimplePattern } from './simple-pattern.ts';
import { requireFilter } from './validate.ts';

// The values of Android's IntentFilter.match: the more specific a match, the higher.
const Mismatch = { TYPE: -1, DATA: -2, ACTION: -3, CATEGORY: -4 } as const;
const Match = {
  EMPTY: 0x108000,
  SCHEME: 0x208000,
  HOST: 0x308000,
  PORT: 0x408000,
  PATH: 0x508000,
  SCHEME_SPECIFIC_PART: 0x588000,
  TYPE: 0x608000,
} as const;

/** A filter with types and no schemes takes these. */
const LOCAL_SCHEMES = ['', 'content', 'file'];

/**
 * Android's bare filter test on action, data, type and categories. To learn who would really receive an
 * implicit intent, which also takes the `DEFAULT` category, use `resolveIntent`.
 */
export function matchesFilter(filter: IntentFilter, intent: LooseIntent): boolean {
  return matchCode(filter, intent) > 0;
}

/** Positive for a match, and then the higher the better; negative for the first test that failed. */
export function matchCode(filter: IntentFilter, intent: LooseIntent): number {
  requireFilter(filter);
  if (intent.action != null && !filter.actions?.includes(intent.action)) return Mismatch.ACTION;
  const code = matchData(
    filter,
    intent.type ?? undefined,
    intent.data == null ? undefined : parseUri(intent.data),
  );
  if (code < 0) return code;
  return intent.categories?.some((category) => !filter.categories?.includes(category))
    ? Mismatch.CATEGORY
    : code;
}

function matchData(filter: IntentFilter, type: string | undefined, uri: ParsedUri | undefined): number {
  const types = filter.types ?? [];
  const schemes = filter.schemes ?? [];
  if (types.length === 0 && schemes.length === 0)
    return type === undefined && !uri ? Match.EMPTY : Mismatch.DATA;
  if (!(schemes.length > 0 ? schemes : LOCAL_SCHEMES).includes(uri?.scheme ?? '')) return Mismatch.DATA;

  const code = schemes.length > 0 ? matchLocation(filter, uri) : Match.EMPTY;
  if (code < 0) return code;
  if (type === undefined) return types.length === 0 ? code : Mismatch.TYPE;
  return types.some((accepted) => acceptsType(accepted, type)) ? Match.TYPE : Mismatch.TYPE;
}

function matchLocation(filter: IntentFilter, uri: ParsedUri | undefined): number {
  const hasParts = uri !== undefined && Boolean(filter.schemeSpecificParts?.length);
  if (hasParts && matchesAny(filter.schemeSpecificParts, uri.schemeSpecificPart))
    return Match.SCHEME_SPECIFIC_PART;
  if (!filter.authorities?.length) return hasParts ? Mismatch.DATA : Match.SCHEME;

  const authority = uri && filter.authorities.find((entry) => acceptsAuthority(entry, uri));
  if (!authority) return Mismatch.DATA;
  if (!filter.paths?.length) return hasPort(authority) ? Match.PORT : Match.HOST;
  return matchesAny(filter.paths, uri.path) ? Match.PATH : Mismatch.DATA;
}

function hasPort({ port }: FilterAuthority): boolean {
  return port != null && port >= 0;
}

function acceptsAuthority(entry: FilterAuthority, uri: ParsedUri): boolean {
  if (uri.host === undefined || (hasPort(entry) && entry.port !== uri.port)) return false;
  const wanted = entry.host.toLowerCase();
  const host = uri.host.toLowerCase();
  return wanted.startsWith('*') ? host.endsWith(wanted.slice(1)) : host === wanted;
}

/** A wildcard works on either side, but only as a whole subtype or for both halves. */
function acceptsType(accepted: string, type: string): boolean {
  if (accepted === type || accepted === ANY_TYPE || type === ANY_TYPE) return true;
  const family = (mimeType: string): string | undefined => mimeType.split('/', 1)[0];
  const isWildcard = (mimeType: string): boolean => mimeType === `${family(mimeType)}/*`;
  return family(accepted) === family(type) && (isWildcard(accepted) || isWildcard(type));
}

const PATTERN_TESTS: Record<FilterPattern['kind'], (value: string, text: string) => boolean> = {
  literal: (value, text) => text === value,
  prefix: (value, text) => text.startsWith(value),
  suffix: (value, text) => text.endsWith(value),
  pattern: matchesSimplePattern,
  advancedPattern: matchesAdvancedPattern,
};

function matchesAny(
  patterns: readonly FilterPattern[] | null | undefined,
  text: string | undefined,
): boolean {
  return text !== undefined && (patterns ?? []).some(({ kind, value }) => PATTERN_TESTS[kind](value, text));
}

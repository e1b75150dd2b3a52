import { type Mode, modesOf, READ, toMask } from './access.ts';
import type { Context } from './context.ts';
import type { AccessRequest, GrantFilter } from './grant.ts';
import type { GrantQuery, GrantRecord } from './store.ts';
import { isWithin, resolveUri, uriAndAncestors } from './uri.ts';
import { assertName } from './validation.ts';

/** A record, then the one it was passed on from, and so on up to the grant that the owner made. */
export type Chain = [GrantRecord, ...GrantRecord[]];

/** The id of the grant from which `record` has `mode`, if it was passed on. */
export function sourceOf(record: GrantRecord, mode: Mode): string | undefined {
  return mode === READ ? record.readFrom : record.writeFrom;
}

async function isInForce(context: Context, record: GrantRecord, mode: Mode): Promise<boolean> {
  if (record.expiresAt !== undefined && record.expiresAt <= context.now()) return false;
  if (record.persisted & mode) return true;
  if (!(record.temporary & mode) || record.session === undefined) return false;
  if (record.session === context.session.id) return true;
  return ((await context.store.getLease(record.session)) ?? 0) > context.now();
}

/**
 * The chain through which `record` has `mode` now, use limits aside. Every check walks it, so access
 * that was passed on ends in the same instant as its source, not when the clean-up gets there.
 */
async function chainOf(context: Context, record: GrantRecord, mode: Mode): Promise<Chain | undefined> {
  if (!(await isInForce(context, record, mode))) return undefined;
  const id = sourceOf(record, mode);
  if (id === undefined) return [record];
  const [source] = await context.store.find({ by: 'id', id });
  const above = source && (await chainOf(context, source, mode));
  return above && [record, ...above];
}

/** The modes that `record` has now, use limits aside. */
export async function maskInForce(context: Context, record: GrantRecord): Promise<number> {
  let mask = 0;
  for (const mode of modesOf(record.temporary | record.persisted)) {
    if (await chainOf(context, record, mode)) mask |= mode;
  }
  return mask;
}

/** The least of a field along a chain; infinite where no record has it. */
export function least(chain: GrantRecord[], field: 'expiresAt' | 'usesLeft'): number {
  return Math.min(...chain.map((record) => record[field] ?? Number.POSITIVE_INFINITY));
}

/** A limited grant is spent only when no unlimited one will do, and then the one that ends first. */
function isBetter(chain: Chain, other: Chain): boolean {
  const isFree = least(chain, 'usesLeft') === Number.POSITIVE_INFINITY;
  if (isFree !== (least(other, 'usesLeft') === Number.POSITIVE_INFINITY)) return isFree;
  const [ends, otherEnds] = [least(chain, 'expiresAt'), least(other, 'expiresAt')];
  if (ends !== otherEnds) return isFree ? ends > otherEnds : ends < otherEnds;
  return chain[0].createdAt < other[0].createdAt;
}

/** For each wanted mode, the best chain that allows the request; undefined when a mode has none. */
export async function findChains(
  context: Context,
  request: AccessRequest,
  accepts: (record: GrantRecord) => boolean = () => true,
): Promise<Map<Mode, Chain> | undefined> {
  assertName('who', request.who);
  const modes = modesOf(toMask(request.access));
  const uri = resolveUri(request.uri);
  const records = await context.store.find({ by: 'holder', to: request.who, uris: uriAndAncestors(uri) });
  const covering = records.filter((record) => (record.prefix || record.uri === uri) && accepts(record));

  const chains = new Map<Mode, Chain>();
  for (const mode of modes) {
    let best: Chain | undefined;
    for (const record of covering) {
      const chain = await chainOf(context, record, mode);
      if (chain && least(chain, 'usesLeft') > 0 && (!best || isBetter(chain, best))) best = chain;
    }
    if (best === undefined) return undefined;
    chains.set(mode, best);
  }
  return chains;
}

/** Every record of the chains, once. */
export function recordsOf(chains: Map<Mode, Chain>): GrantRecord[] {
  const records = [...chains.values()].flat();
  return records.filter((record, index) => records.findIndex(({ id }) => id === record.id) === index);
}

function queryFor({ id, to, uri }: GrantFilter): GrantQuery {
  if (id !== undefined) return { by: 'id', id };
  if (to !== undefined) return { by: 'holder', to };
  return uri === undefined ? { by: 'all' } : { by: 'subtree', uri };
}

/** The stored records that `filter` picks, in force or not. */
export async function findRecords(
  context: Context,
  { id, to, ...rest }: GrantFilter,
): Promise<GrantRecord[]> {
  if (id !== undefined) assertName('id', id);
  if (to !== undefined) assertName('to', to);
  const uri = rest.uri === undefined ? undefined : resolveUri(rest.uri);
  const records = await context.store.find(queryFor({ id, to, uri }));
  return records.filter(
    (record) => (to === undefined || record.to === to) && (uri === undefined || isWithin(record.uri, uri)),
  );
}

/** The change that gives `record` new values. */
export function revise(
  record: GrantRecord,
  values: Partial<GrantRecord> = {},
): { before: GrantRecord; after: GrantRecord } {
  return { before: record, after: { ...record, ...values, revision: record.revision + 1 } };
}

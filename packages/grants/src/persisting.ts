import { type Access, modesOf, toMask } from './access.ts';
import { CONFLICT, type Context, untilCommitted } from './context.ts';
import { GrantError } from './errors.ts';
import { maskInForce, revise } from './holdings.ts';
import { withdraw } from './revoking.ts';
import type { GrantRecord } from './store.ts';
import { resolveUri } from './uri.ts';
import { assertName } from './validation.ts';

/** Names the grants that `who` holds on exactly `uri`. Without `access`, all of their modes are meant. */
export interface PersistRequest {
  who: string;
  uri: string;
  access?: Access;
}

function wantedBy(request: PersistRequest): number {
  assertName('who', request?.who);
  return toMask(request.access ?? 'read-write');
}

function recordsOn(context: Context, { who, uri }: PersistRequest): Promise<GrantRecord[]> {
  return context.store.find({ by: 'holder', to: who, uris: [resolveUri(uri)] });
}

/** Refuses to take `who` past the cap, where Android would silently drop the oldest grant. */
export async function assertRoomToPersist(context: Context, who: string, adding: number): Promise<void> {
  let count = adding;
  for (const record of await context.store.find({ by: 'holder', to: who })) {
    if (record.usesLeft === 0 || !record.persisted) continue;
    if (record.persisted & (await maskInForce(context, record))) count++;
  }
  if (count <= context.maxPersisted) return;
  throw new GrantError(
    'PERSISTED_LIMIT',
    `${who} may keep ${context.maxPersisted} persisted grants. Release one first, or raise maxPersisted.`,
  );
}

/** Makes offered access outlive its scope and its process. */
export function take(context: Context, request: PersistRequest): Promise<void> {
  const wanted = wantedBy(request);
  return untilCommitted(async () => {
    const changes = [];
    let taken = 0;
    for (const record of await recordsOn(context, request)) {
      const offered = record.persistable && record.usesLeft !== 0;
      const mask = offered ? wanted & (await maskInForce(context, record)) : 0;
      taken |= mask;
      if (mask & ~record.persisted) changes.push(revise(record, { persisted: record.persisted | mask }));
    }
    if (taken === 0 || (request.access !== undefined && modesOf(wanted & ~taken).length > 0)) {
      throw new GrantError(
        'NOT_HELD',
        `${request.who} has no offer of ${request.access ?? 'any'} access on exactly ${request.uri}. ` +
          'Grant it with persistable: true.',
      );
    }
    const adding = changes.filter(({ before }) => !before.persisted).length;
    if (adding > 0) await assertRoomToPersist(context, request.who, adding);
    return (await context.store.commit(changes)) ? undefined : CONFLICT;
  });
}

/** Gives persisted access back. What was granted for now stays. */
export async function release(context: Context, request: PersistRequest): Promise<void> {
  const persisted = wantedBy(request);
  const records = await recordsOn(context, request);
  if (records.length === 0) {
    throw new GrantError('NOT_HELD', `${request.who} holds no grant on exactly ${request.uri} to release.`);
  }
  await withdraw(context, records, { temporary: 0, persisted, reason: 'released' });
}

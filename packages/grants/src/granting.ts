import { READ, toMask, WRITE } from './access.ts';
import { CONFLICT, type Context, untilCommitted } from './context.ts';
import { GrantError } from './errors.ts';
import { type Grant, type GrantRequest, toGrant } from './grant.ts';
import { findChains, least, recordsOf, revise } from './holdings.ts';
import { newId } from './ids.ts';
import { assertRoomToPersist } from './persisting.ts';
import type { GrantChange, GrantRecord } from './store.ts';
import { resolveUri } from './uri.ts';
import {
  assertCount,
  assertDuration,
  assertFields,
  assertFlag,
  assertName,
  copyNotes,
} from './validation.ts';

const MAX_CHAIN_LENGTH = 32;
const FLAGS = ['prefix', 'persistable', 'persist'] as const;

/** Refuses a request that is malformed whatever the store holds. */
export function assertGrantRequest(request: GrantRequest): void {
  assertFields('grant', request, [
    'to',
    'uri',
    'access',
    'expiresInMs',
    'maxUses',
    'from',
    'notes',
    ...FLAGS,
  ]);
  assertName('to', request.to);
  assertDuration('expiresInMs', request.expiresInMs);
  assertCount('maxUses', request.maxUses);
  for (const flag of FLAGS) assertFlag(flag, request[flag]);
}

function draftRecord(context: Context, request: GrantRequest): GrantRecord {
  const { to, expiresInMs, maxUses, persist, notes } = request;
  const mask = toMask(request.access);
  const createdAt = context.now();
  const expiresAt = expiresInMs === undefined ? undefined : Math.ceil(createdAt + expiresInMs);
  return {
    id: newId(),
    revision: 1,
    to,
    uri: resolveUri(request.uri),
    prefix: Boolean(request.prefix),
    temporary: persist ? 0 : mask,
    persisted: persist ? mask : 0,
    persistable: Boolean(persist || request.persistable),
    session: persist ? undefined : context.session.id,
    createdAt,
    expiresAt,
    usesLeft: maxUses,
    sweepAt: expiresAt,
    notes: notes === undefined ? undefined : copyNotes(notes),
  };
}

/** Ties `draft` to what `from` holds. */
async function passOn(
  context: Context,
  draft: GrantRecord,
  { from, access }: { from: string; access: GrantRequest['access'] },
): Promise<{ record: GrantRecord; guards: GrantChange[] }> {
  assertName('from', from);
  const chains = await findChains(
    context,
    { who: from, uri: draft.uri, access },
    (held) => (held.prefix || !draft.prefix) && (held.persistable || !draft.persistable),
  );
  if (chains === undefined) {
    const kind = `${draft.persistable ? 'persistable ' : ''}${draft.prefix ? 'prefix ' : ''}${access}`;
    throw new GrantError('NOT_HELD', `${from} holds no ${kind} grant on ${draft.uri} to pass on.`);
  }
  if ([...chains.values()].some((chain) => chain.length >= MAX_CHAIN_LENGTH)) {
    throw new GrantError(
      'NOT_HELD',
      `${from} is holder ${MAX_CHAIN_LENGTH} in a chain and cannot pass it on. Ask the owner for a grant.`,
    );
  }
  const sources = recordsOf(chains);
  const ends = least([draft, ...sources], 'expiresAt');
  const expiresAt = Number.isFinite(ends) ? ends : undefined;
  const [readFrom, writeFrom] = [chains.get(READ)?.[0].id, chains.get(WRITE)?.[0].id];
  return {
    record: { ...draft, readFrom, writeFrom, expiresAt, sweepAt: expiresAt },
    // Touching the sources makes a revoke that races with us either stop us or see the new record.
    guards: sources.map((source) => revise(source)),
  };
}

/** Stores a new grant. */
export async function grant(context: Context, request: GrantRequest): Promise<Grant> {
  const { from, access } = request;
  const stored = await untilCommitted(async () => {
    const draft = draftRecord(context, request);
    const { record, guards } =
      from === undefined ? { record: draft, guards: [] } : await passOn(context, draft, { from, access });
    if (record.persisted) await assertRoomToPersist(context, record.to, 1);
    else await context.session.start();
    return (await context.store.commit([{ after: record }, ...guards])) ? record : CONFLICT;
  });
  context.emit(() => ({ type: 'granted', grant: toGrant(stored) }));
  return toGrant(stored);
}

import { GrantError, storeFailure } from '../errors.ts';
import { type GrantQuery, type GrantRecord, type GrantStore, sourcesOf, subjectOf } from '../store.ts';
import { assertDuration, assertFlag } from '../validation.ts';
import {
  type Connection,
  connectionOf,
  type RedisClusterCommander,
  type RedisCommander,
} from './redis-client.ts';

/** Options of `openRedisStore`. */
export interface RedisStoreOptions {
  /** The start of the store's four keys. Default: `fileferry:grants`. */
  keyPrefix?: string;
  /** How long to wait for an answer before failing, which denies access. Default: 2,000. */
  timeoutMs?: number;
  /**
   * Whether the client's own `keyPrefix` goes before the keys. By default it does, but a store that is new
   * there is refused while grants exist without that prefix, as they might be yours.
   */
  useClientPrefix?: boolean;
}

const FORMAT_VERSION = 1;

// KEYS: records, index. ARGV: a limit, then pairs of bounds. An index entry ends in NUL and the id.
const FIND = `
local found = {}
for i = 2, #ARGV, 2 do
  for _, entry in ipairs(redis.call('ZRANGEBYLEX', KEYS[2], ARGV[i], ARGV[i + 1], 'LIMIT', 0, ARGV[1])) do
    found[#found + 1] = redis.call('HGET', KEYS[1], entry:match('.*%z(.*)'))
  end
end
return found`;

// KEYS: records, index. ARGV: the changes as JSON. A stored value is its revision, a space and the record.
const COMMIT = `
local changes = cjson.decode(ARGV[1])
for _, change in ipairs(changes) do
  local stored = redis.call('HGET', KEYS[1], change.id)
  if (stored and stored:match('^%d+') or '') ~= change.revision then return 0 end
end
for _, change in ipairs(changes) do
  if change.value then redis.call('HSET', KEYS[1], change.id, change.value)
  else redis.call('HDEL', KEYS[1], change.id) end
  for _, entry in ipairs(change.remove) do redis.call('ZREM', KEYS[2], entry) end
  for _, entry in ipairs(change.add) do redis.call('ZADD', KEYS[2], 0, entry) end
end
return 1`;

const sortable = (time: number): string => String(Math.max(0, time)).padStart(16, '0');

function indexEntriesOf(record: GrantRecord | undefined): string[] {
  if (record === undefined) return [];
  return [
    `h\0${record.to}\0${record.uri}`,
    `u\0${record.uri}/`,
    ...sourcesOf(record).map((id) => `p\0${id}`),
    ...(record.session === undefined ? [] : [`s\0${record.session}`]),
    ...(record.sweepAt === undefined ? [] : [`d\0${sortable(record.sweepAt)}`]),
  ].map((key) => `${key}\0${record.id}`);
}

const entriesOfKey = (key: string): string[] => [`[${key}\0`, `(${key}\x01`];

function boundsOf(query: Exclude<GrantQuery, { by: 'id' }>): string[] {
  switch (query.by) {
    case 'all':
      return entriesOfKey('u');
    case 'holder':
      return (
        query.uris?.flatMap((uri) => entriesOfKey(`h\0${query.to}\0${uri}`)) ?? entriesOfKey(`h\0${query.to}`)
      );
    case 'subtree':
      // '0' is the character after '/'.
      return [`[u\0${query.uri}/`, `(u\0${query.uri}0`];
    case 'source':
      return entriesOfKey(`p\0${query.id}`);
    case 'session':
      return entriesOfKey(`s\0${query.session}`);
    case 'due':
      return ['[d\0', `(d\0${sortable(query.at)}\x01`];
  }
}

function parseRecord(value: unknown): GrantRecord {
  const text = String(value);
  return JSON.parse(text.slice(text.indexOf(' ') + 1));
}

/** What the store's keys start with. The braces keep them in one slot of a cluster, as scripts require. */
async function stemOf(redis: Connection, { keyPrefix, useClientPrefix }: RedisStoreOptions): Promise<string> {
  const bare = `{${keyPrefix}}:`;
  if (useClientPrefix === false) return bare;
  const stem = (await redis.prefixed(`${bare}format`)).slice(0, -'format'.length);
  if (stem === bare || useClientPrefix) return stem;

  const exists = async (key: string): Promise<boolean> => Number(await redis.send(key, ['EXISTS', key])) > 0;
  // A user who may touch only prefixed keys has stored nothing elsewhere.
  const unlessForbidden = (error: unknown): false | Promise<never> =>
    !String(error).includes('NOPERM') && Promise.reject(error);
  if ((await exists(`${stem}format`)) || !(await exists(`${bare}records`).catch(unlessForbidden)))
    return stem;
  throw new GrantError(
    'INVALID_ARGUMENT',
    `The client has a keyPrefix, but there are grants under ${bare} without it. If they are this application's, ` +
      `pass useClientPrefix: false. To keep its grants apart under ${stem}, pass useClientPrefix: true.`,
  );
}

/** A store in Redis or Redis Cluster, for processes on several machines. The client stays yours to close. */
export async function openRedisStore(
  client: RedisCommander | RedisClusterCommander,
  { keyPrefix = 'fileferry:grants', timeoutMs = 2000, useClientPrefix }: RedisStoreOptions = {},
): Promise<GrantStore> {
  assertDuration('timeoutMs', timeoutMs);
  assertFlag('useClientPrefix', useClientPrefix);
  const fail = (cause: unknown): Promise<never> => Promise.reject(storeFailure(cause));
  const redis = connectionOf(client, timeoutMs);
  const stem = await stemOf(redis, { keyPrefix, useClientPrefix }).catch(fail);
  const key = (name: string): string => stem + name;
  const send = (...args: string[]): Promise<unknown> => redis.send(key('records'), args);
  const run = (script: string, args: string[]): Promise<unknown> =>
    send('EVAL', script, '2', key('records'), key('index'), ...args);

  const version = await send('SET', key('format'), String(FORMAT_VERSION), 'NX')
    .then(() => send('GET', key('format')))
    .catch(fail);
  if (Number(version) !== FORMAT_VERSION) {
    throw new GrantError(
      'NEWER_FORMAT',
      `The grants under ${keyPrefix} have format ${version}, and this release reads ${FORMAT_VERSION}. ` +
        'Upgrade @fileferry/grants.',
    );
  }

  return {
    async find(query) {
      if (query.by === 'id') {
        const value = await send('HGET', key('records'), query.id);
        return value === null ? [] : [parseRecord(value)];
      }
      const values = await run(FIND, [String(query.by === 'due' ? query.limit : -1), ...boundsOf(query)]);
      return (values as unknown[]).map(parseRecord);
    },
    async commit(changes) {
      const steps = changes.map((change) => ({
        id: subjectOf(change).id,
        revision: String(change.before?.revision ?? ''),
        value: change.after && `${change.after.revision} ${JSON.stringify(change.after)}`,
        remove: indexEntriesOf(change.before),
        add: indexEntriesOf(change.after),
      }));
      return Number(await run(COMMIT, [JSON.stringify(steps)])) === 1;
    },
    async getLease(session) {
      const until = await send('ZSCORE', key('leases'), session);
      return until === null ? undefined : Number(until);
    },
    async setLease(session, until) {
      if (until === undefined) await send('ZREM', key('leases'), session);
      else await send('ZADD', key('leases'), String(until), session);
    },
    async findLapsedSessions(at) {
      return ((await send('ZRANGEBYSCORE', key('leases'), '-inf', String(at))) as unknown[]).map(String);
    },
  };
}

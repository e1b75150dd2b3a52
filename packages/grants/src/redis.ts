export { GrantError } from './errors.ts';
export { openRedisStore, type RedisStoreOptions } from './stores/redis.ts';
export type { RedisClusterCommander, RedisCommander } from './stores/redis-client.ts';

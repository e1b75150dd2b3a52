export { GrantError } from './errors.ts';
export { openRedisStore, type RedisCommander, type RedisStoreOptions } from './stores/redis.ts';

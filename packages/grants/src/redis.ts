export { openRedisStore, type RedisCommander, type RedisStoreOptions } from './stores/redis.ts';

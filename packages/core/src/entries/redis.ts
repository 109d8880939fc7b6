export type { RedisClient } from '../session/redis/client.js';
export { type RedisCoordinatorOptions, redisCoordinator } from '../session/redis/coordinator.js';

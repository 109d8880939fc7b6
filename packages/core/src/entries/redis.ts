export type { RedisClient } from '../session/redis/commands.js';
export { type RedisCoordinatorOptions, redisCoordinator } from '../session/redis/coordinator.js';

export {
  type PostgresCoordinatorOptions,
  type PostgresPool,
  postgresCoordinator,
} from '../session/postgres/coordinator.js';

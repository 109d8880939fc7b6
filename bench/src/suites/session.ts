// Suites on one store follow each other, to share its servers. `sizes` is the last, as it leaves a large heap behind.
import type { Suite } from '../run/suite.js';
import type { Framework } from '../workers/server.js';
import { contendedSuite } from './session/contended.js';
import { unlockedSuites, writeSuite } from './session/routes.js';
import type { Setting } from './session/setting.js';
import { sizesSuite } from './session/sizes.js';

function inMemory(framework: Framework): Suite[] {
  const memory: Setting = {
    framework,
    kind: 'memory',
    coordinated: false,
    name: 'memory',
    title: 'memory store',
  };
  return [
    writeSuite(memory, { atLeast: 0.9 }),
    ...unlockedSuites(memory),
    contendedSuite(memory),
    sizesSuite(memory),
  ];
}

function inRedis(framework: Framework): Suite[] {
  const alone: Setting = { framework, kind: 'redis', coordinated: false, name: 'redis', title: 'Redis' };
  const coordinated = { ...alone, coordinated: true, name: 'redis-coordinator', title: 'redisCoordinator' };
  return [
    writeSuite(alone, { atLeast: 0.85, trips: 2 }),
    writeSuite(coordinated, { atLeast: 0.75, trips: 3 }),
    ...unlockedSuites(coordinated),
    contendedSuite(coordinated),
    sizesSuite(coordinated),
  ];
}

function inPostgres(framework: Framework): Suite[] {
  const postgres: Setting = {
    framework,
    kind: 'postgres',
    coordinated: true,
    name: 'postgres',
    title: 'postgresCoordinator',
  };
  return [writeSuite(postgres, {}), contendedSuite(postgres)];
}

export const SESSION_SUITES = [inMemory, inRedis, inPostgres].flatMap((suitesOn) => [
  ...suitesOn('Fastify'),
  ...suitesOn('Express'),
]);

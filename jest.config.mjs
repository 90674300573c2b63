import { swcOptions } from './scripts/swc-options.mjs';

// No test may reach the developer's own database.
delete process.env.DATABASE_URL;
process.env.GRIDHULL_LOG_LEVEL = 'silent';

const hasPostgres = Boolean(process.env.GRIDHULL_TEST_POSTGRES);
if (!hasPostgres)
  console.warn('The PostgreSQL tests are left out. To run them too: scripts/with-postgres.sh npm test');

export default {
  roots: ['libs', 'backend', 'frontend/src', 'migrations', 'data', 'scripts'].map(
    (folder) => `<rootDir>/${folder}`,
  ),
  testMatch: ['**/*.test.ts'],
  testPathIgnorePatterns: ['/node_modules/', ...(hasPostgres ? [] : ['\\.postgres\\.test\\.ts$'])],
  transform: { '\\.ts$': ['@swc/jest', swcOptions] },
  // Looking a global up through jest's sandbox makes numeric loops many times slower.
  sandboxInjectedGlobals: ['Math', 'Number', 'Float64Array', 'Infinity'],
  maxWorkers: '100%',
  testTimeout: 120_000,
};

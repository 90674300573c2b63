import { swcOptions } from './scripts/swc-options.mjs';

export default {
  roots: ['libs', 'backend', 'frontend/src', 'migrations', 'data', 'scripts'].map(
    (folder) => `<rootDir>/${folder}`,
  ),
  testMatch: ['**/*.test.ts'],
  transform: { '\\.ts$': ['@swc/jest', swcOptions] },
  // Looking a global up through jest's sandbox makes numeric loops many times slower.
  sandboxInjectedGlobals: ['Math', 'Number', 'Float64Array', 'Infinity'],
  testTimeout: 120_000,
};

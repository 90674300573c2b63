import { swcOptions } from './scripts/swc-options.mjs';

export default {
  roots: ['libs', 'backend', 'frontend/src', 'migrations', 'data', 'scripts'].map(
    (folder) => `<rootDir>/${folder}`,
  ),
  testMatch: ['**/*.test.ts'],
  transform: { '\\.ts$': ['@swc/jest', swcOptions] },
  testTimeout: 120_000,
};

// Bundles the pool's thread alone, for tests that run the server from source. Usage: node scripts/bundle-thread.mjs FILE
import { build } from 'esbuild';
import { bundleOptions } from './bundle-options.mjs';

await build({
  ...bundleOptions,
  entryPoints: ['backend/src/threads/thread.ts'],
  outfile: process.argv[2],
});

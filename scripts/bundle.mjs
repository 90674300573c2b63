// Bundles the command line, the server and the library. Usage: node scripts/bundle.mjs [FOLDER]
import { build } from 'esbuild';
import { bundleOptions } from './bundle-options.mjs';

await build({
  ...bundleOptions,
  entryPoints: { cli: 'backend/src/cli/main.ts', index: 'libs/studies/src/index.ts' },
  outdir: process.argv[2] ?? 'dist/node',
});

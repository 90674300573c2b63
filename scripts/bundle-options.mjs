import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { transformFile } from '@swc/core';
import { swcOptions } from './swc-options.mjs';

export const root = fileURLToPath(new URL('..', import.meta.url));
const { dependencies } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));

/** Every command loads these; bundled, they cost a fraction of the start-up time. */
const BUNDLED = ['zod', 'date-fns', '@date-fns/tz', 'commander', 'env-paths', 'jsonc-parser'];

const decoratorMetadata = {
  name: 'decorator-metadata',
  setup(build) {
    build.onLoad({ filter: /[\\/]backend[\\/]src[\\/].*\.ts$/ }, async ({ path }) => ({
      contents: (await transformFile(path, swcOptions)).code,
      loader: 'js',
    }));
  },
};

/** esbuild's options for everything that runs on Node. */
export const bundleOptions = {
  absWorkingDir: root,
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  // ES modules shed their unused parts, and the `main` of jsonc-parser cannot be bundled at all.
  mainFields: ['module', 'main'],
  external: Object.keys(dependencies).filter((name) => !BUNDLED.includes(name)),
  plugins: [decoratorMetadata],
  logLevel: 'warning',
};

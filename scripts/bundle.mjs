// Bundles the command line, the server and the library. Usage: node scripts/bundle.mjs [FOLDER]
import { cpSync, readdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import { bundleOptions, root } from './bundle-options.mjs';

const outdir = resolve(root, process.argv[2] ?? 'dist/node');

/** Bundled into the command line, the server would make every command wait for Nest. */
const serverApart = {
  name: 'server-apart',
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\.\/server$/ }, () => ({ path: './server.js', external: true }));
  },
};

await build({
  ...bundleOptions,
  entryPoints: {
    cli: 'backend/src/cli/main.ts',
    server: 'backend/src/server.ts',
    index: 'libs/studies/src/index.ts',
  },
  plugins: [serverApart, ...bundleOptions.plugins],
  outdir,
});

const examples = join(outdir, 'examples');
rmSync(examples, { recursive: true, force: true });
for (const entry of readdirSync(join(root, 'data'), { withFileTypes: true })) {
  if (entry.isDirectory() && !['src', 'test', 'node_modules'].includes(entry.name))
    cpSync(join(root, 'data', entry.name), join(examples, entry.name), { recursive: true });
}

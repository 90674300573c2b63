// Bundles the command line, the server and the library. Usage: node scripts/bundle.mjs [FOLDER]
import { execFileSync } from 'node:child_process';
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

// V8 matches bytecode to its source by length alone, so it must never outlive that source.
rmSync(join(outdir, 'commands.bytecode'), { force: true });

await build({
  ...bundleOptions,
  entryPoints: {
    cli: 'backend/src/cli/launch.ts',
    commands: 'backend/src/cli/main.ts',
    server: 'backend/src/server.ts',
    thread: 'backend/src/threads/thread.ts',
    'portfolio-thread': 'backend/src/cli/portfolio-thread.ts',
    index: 'libs/studies/src/index.ts',
  },
  plugins: [serverApart, ...bundleOptions.plugins],
  // Less text to scan at start-up. Names stay, and lines stay short, so a stack trace can still be read.
  minifyWhitespace: true,
  lineLimit: 120,
  // A script that starts from bytecode has `require`, but no `import()`.
  supported: { 'dynamic-import': false },
  outdir,
});

const examples = join(outdir, 'examples');
rmSync(examples, { recursive: true, force: true });
for (const entry of readdirSync(join(root, 'data'), { withFileTypes: true })) {
  if (entry.isDirectory() && !['src', 'test', 'node_modules'].includes(entry.name))
    cpSync(join(root, 'data', entry.name), join(examples, entry.name), { recursive: true });
}

const typicalRun = [join(outdir, 'cli.js'), 'run', join(examples, 'studies', 'home-schedule.json')];
execFileSync(process.execPath, [join(root, 'scripts', 'bundle-bytecode.mjs'), ...typicalRun], {
  stdio: 'pipe',
});

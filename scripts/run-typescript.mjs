// Bundles one TypeScript program and runs it. Usage: node scripts/run-typescript.mjs FILE [ARGUMENT]...
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import { bundleOptions, root } from './bundle-options.mjs';

const [program, ...programArguments] = process.argv.slice(2);
const outfile = join(root, '.tmp', `program-${process.pid}.js`);

await build({ ...bundleOptions, entryPoints: [resolve(program)], outfile });
const { status } = spawnSync(process.execPath, ['--expose-gc', outfile, ...programArguments], {
  stdio: 'inherit',
});
rmSync(outfile);
process.exit(status ?? 1);

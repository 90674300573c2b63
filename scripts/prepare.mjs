// Builds all that the package ships, without Nx. npm runs it before packing and on an install from git.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { build } from 'vite';
import { root } from './bundle-options.mjs';

const node = (...words) => execFileSync(process.execPath, words, { cwd: root, stdio: 'inherit' });

/** The workspaces are not shipped, so their declarations must name one another by path. */
function writeTypes() {
  const types = join(root, 'dist', 'types');
  rmSync(types, { recursive: true, force: true });
  node('node_modules/typescript/bin/tsc', '--project', 'tsconfig.types.json');
  for (const name of readdirSync(types, { recursive: true }).filter((each) => each.endsWith('.d.ts'))) {
    const file = join(types, name);
    const pathTo = (part) =>
      `./${relative(dirname(file), join(types, part, 'src', 'index')).replaceAll('\\', '/')}`;
    writeFileSync(
      file,
      readFileSync(file, 'utf8').replace(/(?<=["'])@gridhull\/(\w+)(?=["'])/g, (_, part) => pathTo(part)),
    );
  }
}

// `npm start` and `npm test` build through Nx, which skips what is up to date.
if (!process.env.GRIDHULL_INSTALL_ONLY) {
  mkdirSync(join(root, 'dist'), { recursive: true });
  node('scripts/bundle.mjs');
  await build({ root: join(root, 'frontend'), logLevel: 'error' });
  writeTypes();
  node('scripts/run-typescript.mjs', 'scripts/write-study-schema.ts', 'dist/study.schema.json');
}

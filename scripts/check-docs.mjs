// Runs what the docs show on the built package: each sh, js and ts block, and each study in data/. Also follows their links.
// A block that needs other machines or an install is marked ```sh not-run; tests of their own cover those.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { root } from './bundle-options.mjs';

const BLOCK = /^```(.*)\n([^]*?)^```$/gm;
const DEFAULT_ORIGIN = 'http://127.0.0.1:4280';

// Inside the checkout, where `import … from 'gridhull'` finds the package itself.
mkdirSync(join(root, '.tmp'), { recursive: true });
const scratch = mkdtempSync(join(root, '.tmp', 'docs-'));
const cli = join(root, 'dist', 'node', 'cli.js');
const env = (store) => ({
  ...process.env,
  PATH: scratch + delimiter + process.env.PATH,
  DATABASE_URL: '',
  GRIDHULL_DATA_DIR: join(scratch, store),
});
const run = (command, ...words) =>
  execFileSync(command, words, { cwd: scratch, env: env('store'), stdio: 'pipe', maxBuffer: 2 ** 28 });

let checks = 0;
function check(place, attempt) {
  checks++;
  try {
    attempt();
  } catch (error) {
    console.error(`${place}: ${error.message}${error.stdout?.toString().slice(-600) ?? ''}\n`);
    process.exitCode = 1;
  }
}

function runProgram(code, isTyped) {
  writeFileSync(join(scratch, isTyped ? 'example.mts' : 'example.mjs'), code);
  const options = [
    '--ignoreConfig',
    '--strict',
    '--skipLibCheck',
    '--module',
    'node16',
    '--target',
    'es2023',
    '--rootDir',
    '.',
  ];
  if (isTyped)
    run(process.execPath, join(root, 'node_modules/typescript/bin/tsc'), ...options, 'example.mts');
  run(process.execPath, 'example.mjs');
}

const runners = (origin) => ({
  sh: (code) =>
    run(
      'bash',
      '-euo',
      'pipefail',
      '-c',
      `curl() { command curl --fail-with-body "$@"; }\n${code.replaceAll(DEFAULT_ORIGIN, origin)}`,
    ),
  js: (code) => runProgram(code, false),
  ts: (code) => runProgram(code, true),
});

const prose = (file) => readFileSync(file, 'utf8').replace(BLOCK, '');
const anchorsOf = (file) =>
  [...prose(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, '')
      .replaceAll(' ', '-'),
  );

function followLink(page, link) {
  const [path, anchor] = link.split('#');
  const target = path ? join(dirname(page), path) : page;
  if (!existsSync(target) || (anchor && !anchorsOf(target).includes(anchor)))
    throw new Error(`${link} leads nowhere`);
}

function checkAll(origin) {
  const pages = readdirSync(join(root, 'docs'), { recursive: true }).filter((name) => name.endsWith('.md'));
  for (const name of ['README.md', ...pages.map((page) => join('docs', page))]) {
    const page = join(root, name);
    for (const [, language, code] of readFileSync(page, 'utf8').matchAll(BLOCK))
      if (language in runners(origin)) check(name, () => runners(origin)[language](code));
    for (const [, link] of prose(page).matchAll(/\]\((?!https?:)([^)\s]+)\)/g))
      check(name, () => followLink(page, link));
  }
  for (const study of readdirSync(join(root, 'data', 'studies')))
    check(study, () => run(process.execPath, cli, 'run', join('data', 'studies', study)));
}

for (const folder of ['data', 'dist']) symlinkSync(join(root, folder), join(scratch, folder));
writeFileSync(join(scratch, 'gridhull'), `#!/bin/sh\nexec "${process.execPath}" "${cli}" "$@"\n`, {
  mode: 0o755,
});
const server = spawn(process.execPath, [cli, 'serve', '--port', '0'], {
  env: env('served'),
  stdio: ['ignore', 'pipe', 'ignore'],
});
const closed = once(server, 'close');
try {
  checkAll(/http:\S+/.exec(String(await Promise.race([once(server.stdout, 'data'), closed])))[0]);
  if (!process.exitCode) console.log(`All ${checks} examples, studies and links of the docs work.`);
} finally {
  server.kill();
  await closed;
  rmSync(scratch, { recursive: true });
}

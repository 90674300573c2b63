// Installs the package outside the checkout, from a tarball and from git (the last commit), and uses it as a user would.
// Usage: node scripts/check-install.mjs [tarball | git]
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import Ajv from 'ajv';
import { root } from './bundle-options.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'gridhull-install-'));
const run = (cwd, command, ...words) =>
  execFileSync(command, words, {
    cwd,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
    maxBuffer: 1 << 28,
  });

/** Buying the second step's 12 kWh in the first costs 1.2. */
const STUDY = {
  kind: 'home-schedule',
  window: { start: '2026-01-05', end: '2026-01-06', stepMinutes: 720, timeZone: 'Europe/Berlin' },
  load: [0, 1],
  battery: { capacity: 12, maxCharge: 5, maxDischarge: 5 },
  tariff: { price: [0.1, 0.4] },
};
const assertCost = (text) => assert.ok(Math.abs(Number(text) - 1.2) < 1e-9, `the cost is ${text}`);

function checkLibrary(folder) {
  const program = `runStudy(${JSON.stringify(STUDY)}).then(({ cost }) => console.log(cost.toFixed(12)));
// @ts-expect-error A result is typed by its study's kind.
export const mistake = async () => (await runStudy(${JSON.stringify(STUDY)})).regions;`;
  for (const ending of ['mts', 'cts'])
    writeFileSync(join(folder, `use.${ending}`), `import { runStudy } from 'gridhull';\n${program}\n`);
  run(
    folder,
    process.execPath,
    join(root, 'node_modules/typescript/bin/tsc'),
    '--strict',
    '--module',
    'node16',
    '--target',
    'es2023',
    'use.mts',
    'use.cts',
  );
  for (const ending of ['mjs', 'cjs']) assertCost(run(folder, process.execPath, `use.${ending}`));
}

function checkCommand(folder, command) {
  const study = { $schema: './node_modules/gridhull/dist/study.schema.json', ...STUDY };
  writeFileSync(join(folder, 'study.json'), JSON.stringify(study));
  assertCost(JSON.parse(run(folder, command, 'run', 'study.json', '--json')).cost);
  const schema = JSON.parse(
    run(folder, process.execPath, '-p', "JSON.stringify(require('gridhull/study.schema.json'))"),
  );
  const isStudy = new Ajv({ strictTypes: false }).compile(schema);
  assert.deepEqual([isStudy(study), isStudy({ ...study, lode: 1 })], [true, false]);
}

async function checkServer(folder, command) {
  const { DATABASE_URL, ...environment } = process.env;
  const server = spawn(command, ['serve', '--port', '0'], {
    env: { ...environment, GRIDHULL_DATA_DIR: join(folder, 'store'), GRIDHULL_LOG_LEVEL: 'warn' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const closed = once(server, 'close');
  try {
    const [greeting] = await Promise.race([once(server.stdout, 'data'), closed]);
    const [origin] = /http:\/\/\S+/.exec(String(greeting));
    const [, script] = /src="([^"]+\.js)"/.exec(await (await fetch(origin)).text());
    assert.match((await fetch(origin + script)).headers.get('content-type'), /javascript/);
    const examples = await (await fetch(`${origin}/api/v1/examples`, { method: 'POST' })).json();
    assert.ok(examples.studies.length > 0, JSON.stringify(examples));
  } finally {
    server.kill();
    await closed;
  }
}

/** Offers the checkout's SQLite binary as a prebuilt one, which spares each install two minutes of compiling. */
function offerSqliteBinary() {
  const folder = join(root, 'node_modules', 'better-sqlite3');
  const { version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const archive = `better-sqlite3-v${version}-node-v${process.versions.modules}-${process.platform}-${process.arch}.tar.gz`;
  run(folder, 'tar', '-czf', join(scratch, archive), 'build/Release/better_sqlite3.node');
  process.env.npm_config_better_sqlite3_local_prebuilds = scratch;
}

const SOURCES = {
  tarball() {
    run(root, 'npm', 'pack', '--silent', '--pack-destination', scratch);
    return join(
      scratch,
      readdirSync(scratch).find((name) => name.endsWith('.tgz')),
    );
  },
  git: () => `git+${pathToFileURL(root)}`,
};

try {
  offerSqliteBinary();
  for (const name of process.argv[2] ? [process.argv[2]] : Object.keys(SOURCES)) {
    const folder = join(scratch, name);
    mkdirSync(folder);
    writeFileSync(
      join(folder, 'package.json'),
      JSON.stringify({ private: true, allowScripts: { 'better-sqlite3': true } }),
    );
    run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--loglevel=error', SOURCES[name]());
    const command = join(folder, 'node_modules', '.bin', 'gridhull');
    checkCommand(folder, command);
    checkLibrary(folder);
    await checkServer(folder, command);
    console.log(
      `Installed from ${name}: the command, the schema, the library with its types, and the server work.`,
    );
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

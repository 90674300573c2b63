// Installs the dependencies unless they already match the lock file and this version of Node.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const STAMP = 'node_modules/.gridhull-installed';
const SQLITE_BINARY = 'node_modules/better-sqlite3/build/Release/better_sqlite3.node';

const wanted = createHash('sha256')
  .update(readFileSync('package-lock.json'))
  .update(process.versions.modules)
  .digest('hex');
const isCurrent = existsSync(SQLITE_BINARY) && existsSync(STAMP) && readFileSync(STAMP, 'utf8') === wanted;

if (!isCurrent) {
  console.log('Installing dependencies. Where SQLite has to be compiled, this takes about two minutes.');
  execSync('npm ci --include=dev', { stdio: 'inherit', env: { ...process.env, GRIDHULL_INSTALL_ONLY: '1' } });
  writeFileSync(STAMP, wanted);
}

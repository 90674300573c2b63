// Runs one command and keeps all that V8 compiled for it. Usage: node scripts/bundle-bytecode.mjs CLI [ARGUMENT]...
import { renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

process.argv.splice(1, 1);
const { commands, bytecodePath } = createRequire(import.meta.url)(process.argv[1]);

process.on('exit', () => {
  // V8 trusts what it is given, so the file appears whole or not at all.
  const draft = `${bytecodePath}.${process.pid}`;
  writeFileSync(draft, commands.createCachedData());
  renameSync(draft, bytecodePath);
});

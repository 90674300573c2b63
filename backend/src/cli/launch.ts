#!/usr/bin/env node
// Compiling the commands takes longer than planning a day, so they start from the bytecode that the build kept.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

const filename = join(__dirname, 'commands.js');
export const bytecodePath = join(__dirname, 'commands.bytecode');

/** Without bytecode, or with that of another version of Node, V8 compiles the source as usual. */
function readBytecode(): Buffer | undefined {
  try {
    return readFileSync(bytecodePath);
  } catch {
    return undefined;
  }
}

export const commands = new Script(`(function (require, __dirname) {${readFileSync(filename, 'utf8')}\n})`, {
  filename,
  cachedData: readBytecode(),
});

const start = commands.runInThisContext() as (load: NodeJS.Require, folder: string) => void;
start(require, __dirname);

#!/usr/bin/env node
/** Starts the program from the bytecode that the build kept, since parsing it would take longer than a short render. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';

const PROGRAM = join(__dirname, 'program.js');
/** A package may be built on one system and installed on another, which V8 does not check for. */
const BYTECODE = join(__dirname, `program-${process.platform}-${process.arch}.bytecode`);

// V8 sets aside bytecode that another version of it wrote, and parses the source as usual.
const script = new Script(readFileSync(PROGRAM, 'utf8'), {
  filename: PROGRAM,
  cachedData: existsSync(BYTECODE) ? readFileSync(BYTECODE) : undefined,
});
if (process.env.SPINDRIFT_KEEP_BYTECODE) process.on('exit', () => writeFileSync(BYTECODE, script.createCachedData()));
// scripts/build-program.mjs wraps the program in a function of these.
script.runInThisContext()(createRequire(PROGRAM), PROGRAM, __dirname, (name: string) => import(name));

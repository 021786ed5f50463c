#!/usr/bin/env node
import module from 'node:module';

import { firstLineOf } from './cannot-check.mjs';
import { main } from './main.mjs';

// From Node 22 on, this saves compiling TypeScript anew for each run, as it does for `tsc`.
if ('enableCompileCache' in module && typeof module.enableCompileCache === 'function')
  module.enableCompileCache();

// Node's own code for a crash is 1, which here means problems. Node 20 also throws a second time,
// where nothing can catch it, when a CommonJS module fails inside an import.
process.on('uncaughtException', (error) => {
  if (process.exitCode !== 2) console.error(`The check failed: ${firstLineOf(error)}`);
  process.exitCode = 2;
});

process.exitCode = await main(process.argv.slice(2), console);

// Type-checks a set of files against the built declarations, as an app would.

import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';

import { toLooseMode } from './loose-mode.mjs';
import { writeFiles } from './paths.mjs';
import { CHECKOUT, isInThisRun, prepareToolchain } from './toolchains.mjs';

const glint1 = {
  toolchain: 'glint1',
  command: ['glint'],
  types: ['@glint/environment-ember-loose', '@glint/environment-ember-template-imports'],
  config: { glint: { environment: ['ember-loose', 'ember-template-imports'] } },
};

const glint2 = { toolchain: 'glint2', command: ['ember-tsc'], types: ['@glint/ember-tsc/types'] };

const CHECKERS = {
  'Glint 1 .hbs': { ...glint1, loose: true },
  'Glint 1 .gts': glint1,
  'Glint 1 on TypeScript 5.4': { ...glint1, toolchain: 'glint1-oldest' },
  'Glint 1.1 .hbs': { ...glint1, toolchain: 'glint1-first', loose: true },
  'Glint 1.1 .gts': { ...glint1, toolchain: 'glint1-first' },
  'Glint 2': glint2,
  'Glint 2 at 1.0': { ...glint2, toolchain: 'glint2-first' },
  'Glint 2 at 1.5': { ...glint2, toolchain: 'glint2-old' },
  'TypeScript 7': {
    toolchain: 'ts7',
    command: ['tsc', '--runExternalCode'],
    types: ['@glint/ember-tsc/types'],
    config: { contentMappers: [{ package: 'ember-content-mapper', extensions: ['.gts'] }] },
  },
};

/** Those of these checkers that this run is for. `npm test` has some, and `test:checkers` the rest. */
export function inThisRun(...names) {
  return names.filter((name) => isInThisRun(CHECKERS[name].toolchain));
}

const COMPILER_OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  noErrorTruncation: true,
  target: 'es2022',
  module: 'esnext',
  moduleResolution: 'bundler',
  types: [],
};

/**
 * Writes a project for a checker. Its `.gts` files become `.ts` and `.hbs` for a loose-mode one. With
 * `isLean` it lacks the types of Ember and of the DOM, which take most of a small project's time.
 */
export function writeProject(
  checkerName,
  files,
  { name = 'project', inCheckout, isLean, compilerOptions, config } = {},
) {
  const checker = CHECKERS[checkerName];
  const { root, PATH } = inCheckout ? CHECKOUT : prepareToolchain(checker.toolchain);
  const folder = path.join(root, checker.loose ? `${name}-loose` : name);

  fs.rmSync(folder, { recursive: true, force: true });
  writeFiles(folder, {
    'environment.ts': [...(isLean ? [] : ['ember-source/types']), ...checker.types]
      .map((types) => `import '${types}';\n`)
      .join(''),
    'tsconfig.json': JSON.stringify({
      compilerOptions: {
        ...COMPILER_OPTIONS,
        ...(isLean && { lib: ['es2022'] }),
        ...compilerOptions,
      },
      ...checker.config,
      ...config,
    }),
    ...(checker.loose ? toLooseMode(files) : files),
  });
  return { root, folder, PATH };
}

/**
 * The checker's output, and its errors as `{ file, line, message }` with each message's first line.
 * @param {string} checkerName
 * @param {Record<string, string>} files
 * @param {{ name?: string, inCheckout?: boolean, compilerOptions?: object, config?: object, flags?: string[], timeout?: number }} options
 */
export function check(checkerName, files, { flags = [], timeout, ...options } = {}) {
  return runChecker(checkerName, writeProject(checkerName, files, options), { flags, timeout });
}

/**
 * As `check`, for a project that is written already.
 * @param {string} checkerName
 * @param {{ folder: string, PATH: string }} project
 * @param {{ flags?: string[], timeout?: number | undefined }} options
 */
export function runChecker(checkerName, { folder, PATH }, { flags = [], timeout } = {}) {
  const [command, ...ownFlags] = CHECKERS[checkerName].command;
  // Glint exits before a pipe has taken all that it printed.
  const log = path.join(folder, 'output.txt');
  const descriptor = fs.openSync(log, 'w');
  const run = spawnSync(command, [...ownFlags, ...flags], {
    cwd: folder,
    env: { ...process.env, PATH },
    stdio: ['ignore', descriptor, descriptor],
    timeout,
  });
  fs.closeSync(descriptor);

  const output = stripVTControlCharacters(`${run.error ?? ''}${fs.readFileSync(log, 'utf8')}`);
  const errors = parseErrors(output);

  // A crash, or an error that names no file, must not pass for a clean run.
  if (run.status !== 0 && errors.length === 0) throw new Error(`${checkerName} failed:\n${output}`);
  return { output, errors };
}

export function parseErrors(output) {
  return [...output.matchAll(/^(\S+?)[(:](\d+)[,:]\d+(?:\):| -) error(?: \w+)?: (.*)/gm)].map(
    ([, file, line, message]) => ({ file, line: Number(line), message }),
  );
}

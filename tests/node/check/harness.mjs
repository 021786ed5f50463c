import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

import { main } from '../../../dist/tooling/check/main.mjs';
import { writeProject } from '../../support/checkers.mjs';
import { writeFiles } from '../../support/paths.mjs';

export const LOOSE = 'Glint 1 .hbs';
/** For an app that imports from Ember, or whose Glint errors matter. */
export const FULL_TYPES = { isLean: false };
export const CHAIN = '{{#if (eq @size "s")}}0{{else if (eq @size "m")}}1{{/if}}';
export const chainEndingIn = (end) => CHAIN.replace('{{/if}}', `${end}{{/if}}`);
export const ELSE = '{{#if (eq @size "s")}}0{{else}}1{{/if}}';
export const GUARDED =
  '{{#if (is-variant @size "s")}}0{{else if (is-variant @size "m")}}1{{else}}{{assert-never @size}}{{/if}}';

export const REGISTRY = `import type Truth from 'ember-truth-helpers/template-registry';
import type Addon from 'ember-variants/template-registry';
declare module '@glint/environment-ember-loose/registry' {
  export default interface Registry extends Addon, Truth {}
}`;

const OUR_HELPERS = [
  'as-known',
  'assert-never',
  'filter-variant',
  'has-key',
  'is-comment-reaction',
  'is-emoji-reaction',
  'is-type',
  'is-variant',
  'match',
  'match-value',
];

const camel = (name) => name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());

/** A template that is written for `.hbs`, with the names that it would have in a `.gts` file. */
export const strict = (template) =>
  template.replace(
    /(is|filter)-variant|as-known|assert-never|tag-of|not-eq|match-value|has-key|is-type|is-\w+-reaction/g,
    camel,
  );

/** The files of a component. `args` is the inside of its `Args`, and `members` of its class. */
export function component(name, isLoose, { types = '', args, members = '', template }) {
  const head = `import Component from '@glimmer/component';\n`;
  const open = `${types}\nexport default class extends Component<{ Args: { ${args} } }> {\n${members}\n`;
  if (isLoose) return { [`${name}.ts`]: `${head}${open}}\n`, [`${name}.hbs`]: template };

  const imports = (names, module) => {
    const used = names.filter((one) => new RegExp(`[({]${one} `).test(template)).map(camel);
    return used.length > 0 ? `import { ${used.join(', ')} } from '${module}';\n` : '';
  };
  const helpers =
    imports(['and', 'eq', 'not', 'not-eq', 'or'], 'ember-truth-helpers') +
    imports(OUR_HELPERS, 'ember-variants');
  return {
    [`${name}.gts`]: `${head}${helpers}${open}<template>\n${strict(template)}\n</template>\n}\n`,
  };
}

/** A component over the two tags that `CHAIN` has, and one over three. */
export const complete = (name, isLoose, template = CHAIN) =>
  component(name, isLoose, { args: "size: 's' | 'm'", template });
export const lacking = (name, isLoose, template = CHAIN) =>
  component(name, isLoose, { args: "size: 's' | 'm' | 'l'", template });

/** The parts of a component whose `@size` has the type `Size` of a module. */
export const sized = (from, template) => ({
  types: `import type { Size } from '${from}';`,
  args: 'size: Size',
  template,
});

/** The files of a component for each entry, under its key. */
export const components = (isLoose, all) =>
  Object.assign({}, ...Object.entries(all).map(([name, one]) => component(name, isLoose, one)));

/** `verdict tag tag` for each finding in the files of one component. */
export const verdictsOf = (findings, name) =>
  findings
    .filter(({ file }) => file.startsWith(`${name}.`))
    .map(({ verdict, tags }) => [verdict, ...tags].join(' '));

/** Each message in the files of one component. A problem is one that is no note, and not about unread code. */
export function assertMessages(findings, name, messages) {
  assert.deepEqual(
    findings
      .filter(({ file }) => file.startsWith(`${name}.`))
      .map(({ message, problem }) => [message, problem]),
    messages.map((message) => [message, !/^Note|could not be worked out,/.test(message)]),
  );
}

/** An app on a real toolchain, in a folder whose name has a space. It is lean unless it has `FULL_TYPES`. */
export function createApp(checker, name, files, options) {
  const { folder, PATH } = writeProject(
    checker,
    {},
    { name: `check ${name}`, isLean: true, ...options },
  );
  writeFiles(folder, { ...(checker.endsWith('.hbs') && { 'registry.ts': REGISTRY }), ...files });

  const check = (...args) => run(folder, ['check', ...args]);
  return {
    folder,
    PATH,
    check,
    checkToFailure: (...args) => runToFailure(folder, ['check', ...args]),
    findings: async (...args) => JSON.parse((await check('--format', 'json', ...args)).stdout),
    write: (more) => writeFiles(folder, more),
    read: (file) => fs.readFileSync(path.join(folder, file), 'utf8'),
    /** The template of a component, as `component` was given it. */
    templateOf(name) {
      if (checker.endsWith('.hbs')) return this.read(`${name}.hbs`);
      return this.read(`${name}.gts`).match(/<template>\n([^]*)\n<\/template>/)[1];
    },
  };
}

/** Runs the command, which must check everything. A crash finds nothing, and would pass for silence. */
export async function run(cwd, args) {
  const result = await runInTurn(cwd, args);
  assert.notEqual(result.status, 2, `The command could not check everything:\n${result.stderr}`);
  return result;
}

/** Runs the command, which must say that it could not do something. */
export async function runToFailure(cwd, args) {
  const result = await runInTurn(cwd, args);
  assert.equal(result.status, 2, `The command was expected to fail:\n${result.stdout}`);
  return result;
}

let lastRun = Promise.resolve();

/**
 * The command, in this process: starting TypeScript anew would take most of each test's time. Runs
 * take turns, since they share the current folder.
 */
function runInTurn(cwd, args) {
  const start = () => runBothWays(cwd, args);
  return (lastRun = lastRun.then(start, start));
}

/** With SHORTCUTS=compare, a run must print and write the same when it leaves no module or template out. */
async function runBothWays(cwd, args) {
  if (process.env.SHORTCUTS !== 'compare') return runAlone(cwd, args);

  const sources = () => (args.includes('--fix') ? sourcesIn(cwd) : new Map());
  const before = sources();
  const whole = [await runAlone(cwd, args, { readsEverything: true }), sources()];
  for (const [file, bytes] of before)
    if (!bytes.equals(whole[1].get(file))) fs.writeFileSync(file, bytes);

  const quick = [await runAlone(cwd, args), sources()];
  assert.deepEqual(quick, whole, 'A shortcut changed what is found or written.');
  return quick[0];
}

function sourcesIn(folder) {
  const files = fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => /\.(hbs|g?[jt]s)$/.test(name) && !name.includes('node_modules'))
    .map((name) => path.join(folder, name));
  return new Map(files.map((file) => [file, fs.readFileSync(file)]));
}

async function runAlone(cwd, args, options) {
  const printed = { stdout: '', stderr: '' };
  const home = process.cwd();
  process.chdir(cwd);
  try {
    const output = {
      log: (text) => (printed.stdout += `${text}\n`),
      error: (text) => (printed.stderr += `${text}\n`),
    };
    const status = await main(args, output, options);
    return { ...printed, status };
  } finally {
    process.chdir(home);
  }
}

/** Puts each comment that a run offers where its hint says, and gives their number. */
export function followHints(app, { stdout }) {
  const hints = [
    ...stdout.matchAll(
      /^(\S+?):\d+:\d+ [^\n]*\n {2}If .*? put ([^\n]*) above line (\d+)(, in place)?/gm,
    ),
  ];
  for (const [, file, comment, line, replaces] of hints.toReversed()) {
    const lines = app.read(file).split('\n');
    lines.splice(line - (replaces ? 2 : 1), replaces ? 1 : 0, comment);
    app.write({ [file]: lines.join('\n') });
  }
  return hints.length;
}

export function assertRefuses({ status, stdout, stderr }, pattern) {
  assert.match(stderr, pattern);
  assert.doesNotMatch(stderr, /^\s+at /m);
  assert.deepEqual([status, stdout], [2, '']);
}

export function git(cwd, ...args) {
  const who = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
  return execFileSync('git', [...who, ...args], { cwd, encoding: 'utf8', stdio: 'pipe' });
}

/** Commits all that is in a folder, to the branch main of a repository that need not exist yet. */
export function commit(folder) {
  git(folder, 'init', '--initial-branch=main');
  git(folder, 'add', '--all');
  git(folder, 'commit', '--no-gpg-sign', '--message=Base');
}

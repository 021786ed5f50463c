// A repository of several projects, for the tests of what keeps its past.

import fs from 'node:fs';
import path from 'node:path';

import { commit, createApp, FULL_TYPES, git } from '../node/check/harness.mjs';
import { readFiles, writeFiles } from '../support/paths.mjs';

export const json = JSON.stringify;

/** An else that stands for "l", and a gap for "l", where a lost type would hide both. */
export const TEMPLATE = `{{#each @all as |size|}}
{{#if (eq size "s")}}0{{else if (eq size "m")}}1{{else}}2{{/if}}
{{/each}}
{{#each @old as |fit|}}
{{#if (eq fit 1)}}0{{else if (eq fit 2)}}1{{/if}}
{{/each}}`;
export const SIZE = "export type Size = 's' | 'm' | 'l';";
export const GROWN = SIZE.replace(';', " | 'z';");

export const partsOver = (module, template = TEMPLATE) => ({
  types: `import type { Size } from '${module}';`,
  args: 'all: Size[]; old: (1 | 2 | 3)[]',
  template,
});

export const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [path.join(folder, name), text]));

export function createMonorepo(checker, name) {
  const app = createApp(checker, name, {}, FULL_TYPES);
  const { 'tsconfig.json': config, ...globals } = readFiles(app.folder);
  for (const file of fs.readdirSync(app.folder)) fs.rmSync(path.join(app.folder, file));
  app.write({ 'tsconfig.base.json': config, '.gitignore': 'node_modules\ngenerated\n' });

  const base = `${app.folder} base`;
  return {
    ...app,
    base,

    /** A project whose config extends the one at the top, and whose own files bring in Glint's types. */
    project: (folder, files, name = path.basename(folder)) =>
      under(folder, {
        'package.json': json({ name }),
        'tsconfig.json': json({
          extends: `./${path.relative(folder, 'tsconfig.base.json')}`,
          include: ['app', 'types'],
        }),
        ...under('types', globals),
        ...files,
      }),

    /** Commits these files, and checks them out beside the repository. Both trees get `ignored`. */
    start(files, ignored = {}) {
      app.write({ ...files, ...ignored });
      commit(app.folder);
      fs.rmSync(base, { recursive: true, force: true });
      git(app.folder, 'worktree', 'add', '--detach', base);
      writeFiles(base, ignored);
    },

    move(from, to) {
      fs.mkdirSync(path.dirname(path.join(app.folder, to)), { recursive: true });
      fs.renameSync(path.join(app.folder, from), path.join(app.folder, to));
    },

    remove(files) {
      for (const file of Object.keys(files)) fs.rmSync(path.join(app.folder, file));
    },

    /** The exit code, standard error, and each line that is listed, less its place in its file. */
    async since(hasFlag, ...paths) {
      const flag = hasFlag ? ['--base-checkout', base] : [];
      const { stdout, stderr, status } = await app.check('--since', 'main', ...flag, ...paths);
      const listed = [...stdout.matchAll(/^(\S+)\.\w+:\d+:\d+ {2}(.*)/gm)];
      return {
        listed: listed.map(([, file, message]) => `${file}: ${message}`),
        isBlind: /cannot be|at the base/.test(stdout),
        stderr,
        status,
      };
    },
  };
}

export const PASSES = { listed: [], isBlind: false, stderr: '', status: 0 };

export const failsAt = (file, subject = 'size') => ({
  ...PASSES,
  listed: [`${file}: The else stood for "l" of ${subject}, and now takes "z" too.`],
  status: 1,
});

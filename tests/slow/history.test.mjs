// `check --since`, on git repositories in each state that they may be in.

import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';

import { readFiles } from '../support/paths.mjs';
import {
  assertRefuses,
  CHAIN,
  commit,
  component,
  components,
  createApp,
  ELSE,
  git,
  GUARDED,
  LOOSE,
  run,
  runToFailure,
  sized,
} from '../node/check/harness.mjs';

const SIZE = "export type Size = 's' | 'm';\n";
const GROWN = SIZE.replace(';', " | 'z';");
const listed = ({ stdout }) => JSON.parse(stdout).map(({ file, verdict }) => `${file} ${verdict}`);
const since = (cwd, ref = 'main') => run(cwd, ['check', '--since', ref, '--format', 'json']);

function repository(templates, more) {
  const all = Object.entries(templates).map(([name, template]) => [name, sized('size', template)]);
  const compilerOptions = { paths: { size: ['./size.ts'] } };
  const app = createApp(
    LOOSE,
    'git',
    { 'size.ts': SIZE, ...components(true, Object.fromEntries(all)), ...more },
    { compilerOptions },
  );
  commit(app.folder);
  return { ...app, at: (file) => path.join(app.folder, file) };
}

describe('--since and git', () => {
  it('follows files that were moved, added and deleted, from any folder, and writes nothing', async () => {
    const app = repository({
      'in/a': `A\n${ELSE}`,
      'in/b': `B\n${ELSE}`,
      'in/größe 😀': ELSE,
      'in/gone': CHAIN,
    });
    git(app.folder, 'mv', 'in/a.hbs', 'in/staged.hbs');
    git(app.folder, 'mv', 'in/a.ts', 'in/staged.ts');
    for (const end of ['ts', 'hbs']) {
      fs.renameSync(app.at(`in/b.${end}`), app.at(`in/moved.${end}`));
      fs.rmSync(app.at(`in/gone.${end}`));
    }
    app.write({
      'size.ts': GROWN,
      ...component('in/new', true, sized('size', CHAIN.replace('"m"', '"z"'))),
    });
    fs.utimesSync(app.at('environment.ts'), 1, 1);
    git(app.folder, 'rm', '--cached', 'in/größe 😀.hbs');
    const before = readFiles(app.folder);

    assert.deepEqual(listed(await since(app.at('in'))), [
      'größe 😀.hbs new-tag',
      'moved.hbs new-tag',
      'new.hbs missing',
      'staged.hbs new-tag',
    ]);
    assert.deepEqual(readFiles(app.folder), before);
  });

  it('reads a folder that is gone, and the config that led to it', async () => {
    const app = repository(
      { a: ELSE },
      { 'size.ts': "export * from './old/size';", 'old/size.ts': SIZE },
    );
    const config = app.read('tsconfig.json').replace('./size.ts', './new/size.ts');
    app.write({ 'tsconfig.json': config, 'new/size.ts': GROWN });
    git(app.folder, 'rm', '-r', 'old', 'size.ts');
    assert.deepEqual(listed(await since(app.folder)), ['a.hbs new-tag']);
  });

  it('compares with the merge base, in a worktree with CRLF', async () => {
    const app = repository({ a: `\n${ELSE}\n`, b: `\n${CHAIN}\n` });
    const tree = `${app.folder} worktree`;
    fs.rmSync(tree, { recursive: true, force: true });
    git(app.folder, 'config', 'core.autocrlf', 'true');
    git(app.folder, 'worktree', 'add', '-b', 'work', tree);
    app.write({ 'size.ts': GROWN });
    commit(app.folder);

    assert.match(fs.readFileSync(path.join(tree, 'a.hbs'), 'utf8'), /\r\n/);
    const { stdout } = await run(tree, ['check', '--since', 'main']);
    assert.equal(
      stdout,
      'No problems since main. 1 older problem is not shown. Plain `check` lists it.\n',
    );

    fs.writeFileSync(path.join(tree, 'size.ts'), GROWN);
    git(tree, 'commit', '--all', '--no-gpg-sign', '--message=Grow');
    assert.deepEqual(listed(await since(tree)), ['a.hbs new-tag', 'b.hbs new-tag']);
  });

  it("sees another workspace package's source, and warns if it reads only its build", async () => {
    const manifest = (types) => JSON.stringify({ name: 'kit', types });
    const app = repository(
      {},
      {
        '.gitignore': 'node_modules\nbuilt',
        'kit/package.json': manifest('index.ts'),
        'kit/index.ts': SIZE,
        'kit/built/index.d.ts': GROWN,
        'app/tsconfig.json': '{ "extends": "../tsconfig.json", "include": [".", "../*.ts"] }',
        ...component('app/a', true, sized('kit', ELSE)),
      },
    );
    fs.mkdirSync(app.at('node_modules'));
    fs.symlinkSync('../kit', app.at('node_modules/kit'));
    app.write({ 'kit/index.ts': GROWN });
    const fromSource = await since(app.at('app'));
    assert.deepEqual([listed(fromSource), fromSource.stderr], [['a.hbs new-tag'], '']);

    app.write({ 'kit/package.json': manifest('built/index.d.ts'), 'kit/index.ts': SIZE });
    commit(app.folder);
    app.write({ 'kit/index.ts': GROWN });
    assert.match(
      (await since(app.at('app'))).stderr,
      /^Warning: \.\.\/kit has changed, but .* built declarations/,
    );
  });

  it('fixes only what it lists, and lets a note pass', async () => {
    const app = repository({ old: CHAIN, edited: '' });
    app.write({ 'edited.hbs': CHAIN });
    assert.equal((await app.check('--since', 'main', '--fix')).status, 0);
    assert.deepEqual([app.read('old.hbs'), app.read('edited.hbs')], [CHAIN, GUARDED]);

    app.write({ 'old.hbs': '{{eq @size "s"}}', 'edited.hbs': '' });
    commit(app.folder);
    app.write({ 'size.ts': GROWN });
    const { stdout, status } = await app.check('--since', 'main', '--verbose');
    assert.deepEqual(
      [stdout, status],
      [
        `old.hbs:1:1  Note: tests @size, and never names the new "z".\n\nNo problems since main. New: "z", which reaches 1 decision. 1 quiet note.\n`,
        0,
      ],
    );
    assert.equal(
      (await app.check('--since', 'main')).stdout,
      'No problems since main. New: "z", which reaches 1 decision. 1 quiet note (--verbose).\n',
    );
  });

  it('takes a merge that is not yet committed as it will be once it is', async () => {
    const app = repository({ a: ELSE });
    git(app.folder, 'branch', 'work');
    app.write({ 'size.ts': GROWN });
    commit(app.folder);
    git(app.folder, 'switch', 'work');
    app.write({ 'notes.md': '' });
    commit(app.folder);

    git(app.folder, 'merge', '--no-commit', 'main');
    assert.deepEqual(listed(await since(app.folder)), []);
    assert.deepEqual(listed(await since(app.folder, 'HEAD')), ['a.hbs new-tag']);
  });

  it("takes a relative GIT_DIR from a subfolder, be it a user's or a hook's", async (t) => {
    const app = repository({ 'in/a': ELSE });
    app.write({ 'size.ts': GROWN });
    t.after(() => delete process.env.GIT_DIR);
    for (process.env.GIT_DIR of ['../.git', '.git'])
      assert.deepEqual(listed(await since(app.at('in'))), ['a.hbs new-tag']);
  });

  it('fetches what it needs at once in a clone without blobs, and nothing else', async () => {
    const names = ['a', 'b', 'c', 'd'];
    const files = (text) => Object.fromEntries(names.map((name) => [`${name}.hbs`, name + text]));
    const app = repository(Object.fromEntries(names.map((name) => [name, name + ELSE])), {
      '.tools/far.ts': '1',
    });
    git(app.folder, 'branch', 'base');
    git(app.folder, 'config', 'uploadpack.allowFilter', 'true');
    app.write({ ...files(`\n${ELSE}`), 'size.ts': GROWN, '.tools/far.ts': '2' });
    commit(app.folder);

    const clone = `${app.folder} clone`;
    fs.rmSync(clone, { recursive: true, force: true });
    git(app.folder, 'clone', '--filter=blob:none', `file://${app.folder}`, clone);
    const packs = () =>
      fs.readdirSync(`${clone}/.git/objects/pack`).filter((one) => one.endsWith('.pack'));
    const before = packs().length;

    assert.equal(listed(await since(clone, 'origin/base')).length, 4);
    assert.equal(packs().length, before + 1);
    assert.deepEqual(
      git(clone, 'rev-list', '--objects', '--all', '--missing=print').match(/(?<=^\?).*/gm),
      [git(app.folder, 'rev-parse', 'base:.tools/far.ts').trim()],
    );
  });

  it("gives git's own cure where another user owns the repository", async (t) => {
    const app = repository({ a: CHAIN });
    const { env } = process;
    t.after(() => (process.env = env));

    // git's own tests use this switch, since only root can give a folder away.
    process.env = {
      ...env,
      GIT_TEST_ASSUME_DIFFERENT_OWNER: '1',
      GIT_CONFIG_NOSYSTEM: '1',
      GIT_CONFIG_GLOBAL: app.at('.git/global'),
    };
    const refusal = await runToFailure(app.folder, ['check', '--since', 'main']);
    assertRefuses(refusal, /another user owns it.*: git config --global --add safe\.directory /);
    assert.doesNotMatch(refusal.stderr, /fetch-depth/);

    execSync(refusal.stderr.match(/git config.*/)[0], { env: process.env });
    assert.deepEqual(listed(await since(app.folder)), []);
  });

  it('refuses, with the cure, when it has no history to go by', async () => {
    const app = repository({ a: CHAIN });
    const refusal = (cwd, ref = 'main') => runToFailure(cwd, ['check', `--since=${ref}`]);
    assertRefuses(await refusal(app.folder, 'nowhere'), /no commit named nowhere.*fetch-depth: 0/);
    assertRefuses(await refusal(app.folder, '--all'), /no commit named --all/);

    git(app.folder, 'branch', 'base');
    app.write({ 'size.ts': GROWN });
    commit(app.folder);
    const clone = `${app.folder} clone`;
    fs.rmSync(clone, { recursive: true, force: true });
    git(app.folder, 'clone', '--depth=1', '--no-single-branch', `file://${app.folder}`, clone);
    assertRefuses(await refusal(clone, 'origin/base'), /shallow.*fetch-depth: 0/);

    const { PATH } = process.env;
    process.env.PATH = '';
    const withNoGit = await refusal(app.folder);
    process.env.PATH = PATH;
    assertRefuses(withNoGit, /--since needs git.*Install it/);

    fs.rmSync(app.at('.git'), { recursive: true });
    assertRefuses(await refusal(app.folder), /needs a git repository.*fetch-depth: 0/);
  });
});

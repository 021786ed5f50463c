// What the command prints, in each format.

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { describe, it } from 'node:test';

import { BIN } from '../support/paths.mjs';
import {
  CHAIN,
  commit,
  complete,
  component,
  components,
  createApp,
  GUARDED,
  lacking,
  LOOSE,
  run,
} from '../node/check/harness.mjs';

const IGNORE = '{{! ember-variants-ignore: why }}';
const hint = (line, tags) =>
  `  If that is on purpose, put {{! ember-variants-ignore${tags}: why }} above line ${line}.`;

describe('the report', () => {
  const app = createApp(LOOSE, 'report', {
    ...lacking('app/a', true),
    ...complete('app/b', true, `\n  ${CHAIN}`),
    ...complete('app/c', true, '{{eq @size "x"}}'),
    ...component('app/d', true, { args: 'size: string', template: CHAIN }),
    ...complete('app/fine/e', true, GUARDED),
    ...lacking('app/fine/no-check', true, `{{! @glint-nocheck }}\n${CHAIN}`),
    'app/fine/script.js': 'export default class {}',
    'app/fine/script.hbs': CHAIN,
  });

  it('has a line for each problem, and a summary', async () => {
    const { stdout, status } = await app.check();
    assert.equal(status, 1);
    assert.equal(
      stdout,
      `app/a.hbs:1:7  No branch for "l" of @size.
${hint(1, '("l")')}
app/b.hbs:2:9  Covers every tag of @size, but would miss a new one. (--fix)
  Run this with --fix to guard it.
app/c.hbs:1:1  @size is never "x". Its tags are "m", "s".
${hint(1, '("x")')}
  If the test is right and the type is wrong, widen the type to take "x".

3 problems, 1 fixable. 5 templates, 4 chains: 1 fine, 1 over a type whose tags cannot be listed (--verbose). 2 templates that Glint does not check (--verbose).
`,
    );
  });

  it('lists what it could not judge, and what is allowed, under --verbose', async () => {
    const { stdout } = await app.check('--verbose', '--allow', 'missing');
    assert.match(stdout, /a\.hbs:1:7 {2}No branch for "l" of @size\. \(allowed\)\napp\/b/);
    assert.match(
      stdout,
      /d\.hbs:1:7 {2}The tags of @size cannot be listed, since its type is string/,
    );
    assert.match(stdout, /no-check\.hbs:1:1 {2}Not checked, since it has @glint-nocheck/);
    assert.match(stdout, /script\.hbs:1:1 {2}Not checked, since it is backed by JavaScript/);
  });

  it('counts a lone test of any with the chains that it could not judge', async () => {
    const template = '{{eq @a "x"}} {{eq @b "x"}}';
    const files = component('a', true, { args: 'a: any; b: string', template });
    const { stdout } = await createApp(LOOSE, 'lone', files).check('--verbose');
    assert.equal(
      stdout,
      `a.hbs:1:1  The tags of @a cannot be listed, since its type is any.

No problems. 1 template, 0 chains and 1 lone test: 0 fine, 1 over a type whose tags cannot be listed.
`,
    );
  });

  it('neither lists nor fixes a verdict under --allow', async () => {
    const allowed = ['missing', 'unguarded', 'unknown-tag'].flatMap((one) => ['--allow', one]);
    const { stdout, status } = await app.check('--fix', ...allowed);
    assert.match(stdout, /^Guarded 0 chains.*\nNo problems\..* 3 findings allowed/);
    assert.equal(status, 0);
  });

  it('keeps to the paths given, from any folder', async () => {
    assert.equal((await app.check('app/fine')).status, 0);

    const args = ['check', '--format=json', '-p', app.folder, `${app.folder}/app/a.hbs`];
    const { stdout } = await run(path.dirname(app.folder), args);
    assert.deepEqual(JSON.parse(stdout), [
      {
        file: `${path.basename(app.folder)}/app/a.hbs`,
        line: 1,
        column: 7,
        subject: '@size',
        verdict: 'missing',
        tags: ['l'],
        problem: true,
        message: 'No branch for "l" of @size.',
      },
    ]);
  });

  it('has colour on a terminal, unless NO_COLOR is set', () => {
    const terminal =
      'data:text/javascript,process.stdout.isTTY=true;process.stdout.getColorDepth=()=>8';
    const print = (NO_COLOR) =>
      spawnSync(process.execPath, ['--import', terminal, BIN, 'check', 'app/a.hbs'], {
        cwd: app.folder,
        encoding: 'utf8',
        env: { NO_COLOR },
      });

    assert.ok(print(undefined).stdout.includes('\x1b[36mapp/a.hbs:1:7'));
    const { stdout, status } = print('1');
    assert.deepEqual([stdout.slice(0, 13), status], ['app/a.hbs:1:7', 1]);
  });

  it('has --help and --version', async () => {
    assert.match((await app.check('--help')).stdout, /^Usage: ember-variants check/);
    assert.match((await app.check('--version')).stdout, /^\d+\.\d+\.\d+\n$/);
  });

  it('never rewrites what Glint does not check', async () => {
    const { stdout } = await app.check('--fix');
    assert.match(
      stdout,
      /Guarded 1 chain and rewrote 0 lone tests, in 1 file\.\n2 problems, 0 fixable/,
    );
    assert.equal(app.read('app/fine/script.hbs'), CHAIN);
    assert.ok(app.read('app/fine/no-check.hbs').endsWith(CHAIN));
  });
});

it('a run that could not check everything says so before its notes', async () => {
  const app = createApp(LOOSE, 'incomplete', complete('a', true, '<hr />'));
  commit(app.folder);
  app.write({ ...complete('a', true, `${IGNORE}\n<hr />`), ...complete('b', true, '{{#if') });

  assert.match(
    (await app.checkToFailure('--since', 'main')).stdout,
    /^The check of the changes since main is incomplete\. It has 1 note\. See the 1 error above\.$/m,
  );
});

it('the else of a getter that is turned round is named by its line', async () => {
  const TEMPLATES = {
    inline: '{{if (not this.isReady)\n1\n2}}',
    not: '{{#if (not this.isReady)}}\n1\n{{else}}\n2{{/if}}',
    unless: '{{#unless this.isReady}}\n1\n{{else}}\n2{{/unless}}',
  };
  const filesWith = (type) =>
    Object.entries(TEMPLATES).map(([name, template]) =>
      component(name, true, {
        args: `size: ${type}`,
        members: "get isReady() { return this.args.size !== 's'; }",
        template,
      }),
    );
  const app = createApp(LOOSE, 'turned', Object.assign({}, ...filesWith("'s' | 'm'")));
  commit(app.folder);
  app.write(Object.assign({}, ...filesWith("'s' | 'm' | 'z'")));

  assert.deepEqual(
    (await app.findings('--since', 'main')).map(({ message }) => message),
    Array(3).fill(
      'The else on line 3 stood for "m" of @size, which this.isReady tests, and now takes "z" too.',
    ),
  );
});

describe('a message', async () => {
  const over = (first, second) => `{{#if (eq @s ${first})}}{{else if (eq @s ${second})}}{{/if}}`;
  const gear = { types: 'enum Gear { Low, Mid, Top }', args: 's: Gear' };
  const CASES = {
    enum: [
      { ...gear, members: 'Gear = Gear;', template: over('this.Gear.Low', 'this.Gear.Mid') },
      'No branch for Gear.Top of @s.',
      [2],
    ],
    long: [
      { args: 's: 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11', template: over(0, 1) },
      'No branch for 2, 3, 4, 5, 6, 7, 8, 9 and 2 more of @s.',
      [2, 3, 4, 5, 6, 7, 8, 9, 10, 11],
    ],
    boolean: [
      { args: 's: boolean', template: '{{eq @s "a"}}' },
      'It can only be false or true.',
      ['a'],
    ],
    'one-tag': [{ args: 's?: true', template: '{{eq @s "a"}}' }, 'It can only be true.', ['a']],
    any: [{ args: 's: any', template: over(0, 1) }, 'since its type is any.'],
    'lone-any': [{ args: 's: any', template: '{{eq @s 1}}{{eq @s null}}' }, 'its type is any.'],
    'arms-of-any': [{ args: 's: any', template: '{{match @s a=1 else=2}}' }, 'its type is any.'],
    bigints: [
      {
        args: 's: 1n | 2n',
        members: 'readonly a = 1n; readonly b = 2n;',
        template: over('this.a', 'this.b'),
      },
      'since its type is 1n | 2n.',
    ],
    symbols: [
      {
        types: 'const A = Symbol(); const B = Symbol();',
        args: 's: typeof A | typeof B; a: typeof A; b: typeof B',
        template: over('@a', '@b'),
      },
      'since its type is unique symbol.',
    ],
    fields: [
      {
        ...gear,
        members: 'a = Gear.Low; b = Gear.Mid;',
        template: '{{#if (eq this.a @s)}}{{else if (eq this.b @s)}}{{/if}}',
      },
      'The tags of @s cannot be listed, since this.a is Gear.Low | Gear.Mid | Gear.Top, and not one constant.',
    ],
  };
  const all = Object.fromEntries(Object.entries(CASES).map(([name, [one]]) => [name, one]));
  const findings = await createApp(LOOSE, 'messages', components(true, all)).findings();

  for (const [name, [, ending, tags = []]] of Object.entries(CASES)) {
    it(name, () => {
      const [finding, ...more] = findings.filter(({ file }) => file === `${name}.hbs`);
      assert.equal(finding.message.slice(-ending.length), ending);
      assert.deepEqual([finding.tags, more], [tags, []]);
    });
  }
});

describe('a tag or a file name stays text', () => {
  const app = createApp(LOOSE, 'text', {
    '.git/HEAD': '',
    ...component('in/a,b:c%\n\x1b[2J', true, {
      args: String.raw`size: 's' | 'm' | '50%\n::error::\x9b'`,
      template: `${CHAIN}\n${IGNORE}`,
    }),
  });

  it('in workflow commands, whose files are named from the top of the repository', async () => {
    const { stdout, status } = await run(path.join(app.folder, 'in'), [
      'check',
      '--format',
      'github',
    ]);
    const file = String.raw`in/a%2Cb%3Ac%25%0A\u001b[2J.hbs`;
    const inText = String.raw`in/a,b:c%25\u000a\u001b[2J.hbs`;
    const [error, notice, summary, end] = stdout.split('\n');

    assert.equal(
      error,
      `::error file=${file},line=1,col=7::${inText}:1:7  No branch for "50%25\\n::error::\\u009b" of @size.%0A${hint(1, '("50%25\\n::error::\\u009b")').trim()}`,
    );
    assert.ok(
      notice.startsWith(
        `::notice file=${file},line=2,col=1::${inText}:2:1  Note: this ember-variants-ignore`,
      ),
    );
    assert.deepEqual([summary.slice(0, 20), end, status], ['1 problem and 1 note', '', 1]);
  });

  it('on a terminal', async () => {
    const { stdout } = await app.check();
    assert.ok(
      stdout.startsWith(
        String.raw`in/a,b:c%\u000a\u001b[2J.hbs:1:7  No branch for "50%\n::error::\u009b"`,
      ),
    );
  });
});

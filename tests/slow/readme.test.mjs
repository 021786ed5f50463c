// The README and the manual show what the command really prints.

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { it } from 'node:test';

import { blocksOf, codeBlocks } from '../support/docs.mjs';
import { BIN } from '../support/paths.mjs';
import { commit, components, createApp, git, LOOSE } from '../node/check/harness.mjs';

const STATUS = "export type Status = 'open' | 'closed';";
const GROWN = STATUS.replace(';', " | 'archived';");
const types = "import type { Status } from '../status';";
const TEMPLATES = {
  badge: {
    types: `${types}
class Order { declare status: Status; get isOpen() { return this.status === 'open'; } }`,
    args: 'order: Order',
    template: '{{#if @order.isOpen}}Open{{else}}Closed{{/if}}',
  },
  menu: {
    types,
    args: 'status: Status',
    template: '<button disabled={{eq @status "closed"}}>Edit</button>',
  },
  'order-row': {
    types,
    args: 'order: { status: Status }',
    template: `{{#if (is-variant @order.status "open")}}Pay
{{else if (is-variant @order.status "closed")}}Paid
{{else}}{{assert-never @order.status}}{{/if}}`,
  },
};
const under = (folder) => ({
  [`${folder}/status.ts`]: STATUS,
  ...components(
    true,
    Object.fromEntries(
      Object.entries(TEMPLATES).map(([name, one]) => [`${folder}/components/${name}`, one]),
    ),
  ),
});

it("the README's output is the command's own", async () => {
  const app = createApp(LOOSE, 'readme', under('app'));
  commit(app.folder);
  app.write({ 'app/status.ts': GROWN });

  const { stdout } = await app.check('--since', 'main');
  assert.deepEqual(
    [`$ npx ember-variants check --since main\n${stdout}`],
    blocksOf('README.md', 'text').filter((code) => code.startsWith('$')),
  );
});

it("each output on the page for --since is the command's own", async () => {
  const blocks = codeBlocks('docs/since.md');
  const now = `${blocksOf('docs/since.md', 'ts').join('')}export type { Args };`;
  const examples = blocks.flatMap(({ language, code: template }, index) => {
    if (language !== 'hbs') return [];
    const output = blocks[index + 1].code;
    const [name = `app/components/fine-${index}`] = /^app\S+(?=\.hbs)/m.exec(output) ?? [];
    return { name, template, output };
  });

  const parts = {
    types: "import type { Args } from '../types';",
    args: '[Key in keyof Args]: Args[Key]',
  };
  const filesWith = (edit) =>
    components(
      true,
      Object.fromEntries(
        examples.map(({ name, template }) => [name, { ...parts, template: edit(template) }]),
      ),
    );
  const app = createApp(LOOSE, 'readme', {
    'app/types.ts': now.replace(/ \| ('archived'|'merge'|Album)/g, ''),
    'app/components/event/push.hbs': '',
    'app/components/event/review.hbs': '',
    ...filesWith((template) => template.replace(/^\{\{!.*\n/, '')),
  });
  commit(app.folder);
  app.write({ 'app/types.ts': now, ...filesWith(String) });

  assert.equal(examples.length, blocksOf('docs/since.md', 'text').length);
  for (const { name, output } of examples) {
    const [command] = output.split('\n');
    const { stdout } = await app.check(...command.split(' ').slice(4), `${name}.hbs`);
    assert.equal(`${command}\n${stdout}`, output);
  }
});

it("the set-up page's lines for a pull request, a hook and a monorepo each find a new member", () => {
  const config = '{ "extends": "../../tsconfig.json", "include": [".", "../../*.ts"] }';
  const app = createApp(LOOSE, 'readme', {
    ...under('apps/web'),
    ...under('packages/kit'),
    'apps/web/tsconfig.json': config,
    'packages/kit/tsconfig.json': config,
  });
  commit(app.folder);
  git(app.folder, 'update-ref', 'refs/remotes/origin/main', 'main');
  app.write({ 'packages/kit/status.ts': GROWN });

  const page = ['yaml', 'sh'].flatMap((kind) => blocksOf('docs/setup.md', kind)).join('');
  const [job, hook, monorepo] = page
    .match(/(?<=npx ember-variants) check .*/g)
    .map((rest) => `"${process.execPath}" "${BIN}"${rest}`);
  const options = {
    cwd: app.folder,
    encoding: 'utf8',
    env: { ...process.env, GITHUB_BASE_REF: 'main' },
  };

  for (const [line, printed] of [
    [job, /^::error file=packages\/kit\/components\/badge\.hbs/],
    [monorepo, /^2 problems since main/m],
  ]) {
    const { stdout, stderr, status } = spawnSync('sh', ['-c', line], options);
    assert.equal(status, 1, stderr);
    assert.match(stdout, printed);
  }

  fs.writeFileSync(path.join(app.folder, '.git/hooks/pre-commit'), `#!/bin/sh\n${hook}`, {
    mode: 0o755,
  });
  assert.throws(
    () => git(app.folder, 'commit', '--all', '--message=Grow'),
    /2 problems since HEAD/,
  );
});

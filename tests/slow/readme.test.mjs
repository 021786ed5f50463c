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
    'app/types.ts': now.replace(/ \| ('archived'|'merge')/g, ''),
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

const [HOOK, MONOREPO] = blocksOf('docs/setup.md', 'sh')
  .join('')
  .match(/(?<=npx ember-variants) check .*/g)
  .map((rest) => `"${process.execPath}" "${BIN}"${rest}`);

it("the set-up page's line for a hook stops a commit with a new member", () => {
  const app = createApp(LOOSE, 'readme', under('app'));
  commit(app.folder);
  app.write({ 'app/status.ts': GROWN });

  fs.writeFileSync(path.join(app.folder, '.git/hooks/pre-commit'), `#!/bin/sh\n${HOOK}`, {
    mode: 0o755,
  });
  assert.throws(
    () => git(app.folder, 'commit', '--all', '--message=Grow'),
    /2 problems since HEAD/,
  );
});

it("the set-up page's line for a monorepo finds a member of a package that holds only types", () => {
  const config = '{ "extends": "../../base.json", "include": [".", "../../*.ts"] }';
  const app = createApp(LOOSE, 'readme', {
    ...under('apps/web'),
    'apps/web/tsconfig.json': config,
    'apps/web/status.ts': "export type { Status } from '../../packages/types/status';",
    'packages/types/tsconfig.json': '{}',
    'packages/types/status.ts': STATUS,
  });
  fs.renameSync(path.join(app.folder, 'tsconfig.json'), path.join(app.folder, 'base.json'));
  commit(app.folder);
  app.write({ 'packages/types/status.ts': GROWN });

  const options = { cwd: app.folder, encoding: 'utf8' };
  const { stdout, stderr, status } = spawnSync('sh', ['-c', MONOREPO], options);
  assert.equal(status, 1, stderr);
  assert.match(stdout, /^2 problems since main/m);
});

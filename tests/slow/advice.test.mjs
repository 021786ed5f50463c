// A team adds two members, one after the other, and does just what each message says.

import assert from 'node:assert/strict';
import { it } from 'node:test';

import plugin from 'ember-variants/eslint-plugin';
import { Linter } from 'eslint';

import { runChecker } from '../support/checkers.mjs';
import {
  CHAIN,
  chainEndingIn,
  commit,
  components,
  createApp,
  followHints,
  FULL_TYPES,
  LOOSE,
  strict,
} from '../node/check/harness.mjs';

const chain = (test) =>
  `{{#if (${test} @order.status "open")}}0{{else if (${test} @order.status "closed")}}1{{/if}}`;
const TEMPLATES = {
  badge: '{{#if (is-variant @order.status "open")}}Open{{else}}Closed{{/if}}',
  card: '<RenderVariant @value={{@order.status}} @components={{hash open=@Card closed=@Card}} />',
  frame:
    '<p><RenderVariant @value={{@order.status}} @components={{hash open=@Card closed=@Card}}>?</RenderVariant></p>',
  label: '{{match @order.status open="Pay" closed="Paid"}}',
  row: chain('eq'),
  spare: '{{match @order.status open="Pay" closed="Paid" unforeseen="Other"}}',
};

for (const checker of [LOOSE, 'Glint 2']) {
  it(`each piece of advice is safe to follow, on ${checker}`, async () => {
    const isLoose = checker === LOOSE;
    const fileOf = (name) => `${name}.${isLoose ? 'hbs' : 'gts'}`;
    const status = (...more) => ({
      'status.ts': `export type Status = ${['open', 'closed', ...more].map((tag) => `'${tag}'`).join(' | ')};`,
    });
    const filesOf = (templates) =>
      components(
        isLoose,
        Object.fromEntries(
          Object.entries(templates).map(([name, template]) => [
            name,
            {
              types: `import { hash } from '@ember/helper';
import type { ComponentLike } from '@glint/template';
import { RenderVariant } from 'ember-variants';
import type { Status } from './status';`,
              args: 'order: { status: Status }; Card: ComponentLike<{ Args: { value: Status } }>',
              template,
            },
          ]),
        ),
      );
    const app = createApp(checker, 'advice', { ...status(), ...filesOf(TEMPLATES) }, FULL_TYPES);
    const edit = (name, from, to) =>
      app.write({
        [fileOf(name)]: app.read(fileOf(name)).replace(from, isLoose ? to : strict(to)),
      });
    const names = Object.keys(TEMPLATES);

    /** Runs all four tools. Each must have a problem or a note in just these components. */
    async function expect({ glint = [], plain = [], since = [], preset = [] }) {
      const runs = [await app.check(), await app.check('--since', 'main')];
      const listedBy = ({ stdout }) => stdout.match(/^\w+(?=\.\w+:)/gm) ?? [];
      const lint = (file) => new Linter().verify(app.read(file), plugin.configs.recommended, file);
      const failing = runChecker(checker, app).errors.map(({ file }) => file.split('.')[0]);
      assert.deepEqual(
        {
          glint: [...new Set(failing)].sort(),
          plain: listedBy(runs[0]),
          since: listedBy(runs[1]),
          preset: names.filter((name) => lint(fileOf(name)).length > 0),
        },
        { glint, plain, since, preset },
      );
      return { plain: runs[0], since: runs[1] };
    }

    // Under Glint 2 the fix keeps `eq`, which the preset must then leave alone.
    commit(app.folder);
    await expect({ plain: ['row'], preset: ['row'] });
    await app.check('--fix');
    assert.equal(app.templateOf('row').includes('(eq '), !isLoose);
    await expect({});
    commit(app.folder);

    // A chain with no ending stays open on purpose.
    names.push('tab');
    app.write(filesOf({ tab: chain('is-variant') }));
    commit(app.folder);

    const CHECKED = ['card', 'frame', 'label', 'row', 'spare'];
    app.write(status('archived'));
    let { since } = await expect({ glint: CHECKED, plain: ['tab'], since: names, preset: ['tab'] });
    assert.match(
      since.stdout,
      /^card.*\n.*Add a component for each new tag to @components, or an else=/m,
    );
    assert.match(since.stdout, /^frame.*\n.*Add a component for each new tag to @components\.$/m);
    assert.match(since.stdout, /^label.*\n.*Add an arm for each new tag, or an else=/m);
    assert.match(since.stdout, /^row.*\n.*Add a branch for each new tag/m);
    assert.match(since.stdout, /^spare.*\n.*Add an arm for each new tag\.$/m);

    const addBranch = (tag) =>
      edit(
        'row',
        /\{\{else\}\}/,
        `{{else if (${isLoose ? 'is-variant' : 'eq'} @order.status "${tag}")}}$&`,
      );
    assert.equal(followHints(app, since), 2);
    edit('card', 'closed=@Card', '$& archived=@Card');
    edit('frame', 'closed=@Card', '$& archived=@Card');
    edit('label', 'closed="Paid"', '$& archived="Old"');
    edit('spare', 'closed="Paid"', '$& archived="Old"');
    addBranch('archived');
    await expect({});
    commit(app.folder);
    await expect({});

    // The comments name only "archived", so the next member is a problem again.
    app.write(status('archived', 'void'));
    ({ since } = await expect({ glint: CHECKED, plain: ['tab'], since: names }));
    assert.match(
      since.stdout,
      /^badge.*stood for "closed" of @order.status, and now takes "void" too/m,
    );
    assert.match(since.stdout, /^7 problems since main\./m);

    assert.equal(followHints(app, since), 2);
    assert.match(
      app.templateOf('badge'),
      /^\{\{! ember-variants-ignore\("archived", "void"\): why \}\}\n\{\{#if/,
    );
    edit('card', 'closed=@Card', '$& else=@Card');
    edit('frame', 'closed=@Card', '$& void=@Card');
    edit('label', 'closed="Paid"', '$& else="Other"');
    edit('spare', 'closed="Paid"', '$& void="Void"');
    addBranch('void');
    await expect({});
    commit(app.folder);
    await expect({});

    // Once a tag has its branch, both modes say to take it out of the comment.
    edit('tab', '{{/if}}', '{{else if (is-variant @order.status "void")}}2$&');
    const { plain } = await expect({ plain: ['tab'], since: ['tab'] });
    assert.match(
      plain.stdout,
      /names "void", which has a branch or is gone\. Remove that from its list/,
    );
    edit('tab', ', "void"', '');
    await expect({});

    // A problem that was merged is an older one, and the summary says what lists it.
    edit('tab', /\{\{!.*\n/, '');
    commit(app.folder);
    ({ since } = await expect({ plain: ['tab'], preset: ['tab'] }));
    assert.match(since.stdout, /1 older problem is not shown\. Plain `check` lists it\./);
  });
}

it('a chain that lacks many tags is advised an else, which clears it', async () => {
  const args = `size: 's' | 'm' | ${Array.from({ length: 198 }, (_, index) => `'t${index}'`).join(' | ')}`;
  const inline = (end) => `{{if (eq @size "s") 0 (if (eq @size "m") 1${end})}}`;
  const filesOf = (blocks, inline) =>
    components(true, { a: { args, template: blocks }, b: { args, template: inline } });

  const app = createApp(LOOSE, 'many tags', filesOf(CHAIN, inline('')));
  assert.deepEqual((await app.check()).stdout.match(/^ {2}.*/gm), [
    '  If that is on purpose, end the chain in an {{else}}, which may be empty.',
    '  If that is on purpose, give the last if an else value, such as "".',
  ]);

  app.write(filesOf(chainEndingIn('{{else}}'), inline(' ""')));
  assert.match((await app.check('--strict')).stdout, /^No problems\./);
});

it('an inline chain is not advised match where an arm would need brackets', async () => {
  const filesOf = (test, end) =>
    components(true, {
      a: {
        args: "event: 'invoice.paid' | 'invoice.void'",
        template: `<p class={{if (${test} @event "invoice.paid") "a" (if (${test} @event "invoice.void") "b"${end})}}></p>`,
      },
    });

  const app = createApp(LOOSE, 'dotted tags', filesOf('eq', ''), FULL_TYPES);
  assert.deepEqual((await app.check()).stdout.match(/^ {2}.*/gm), [
    '  To guard it by hand, make each test an is-variant of @event, and end it in (assert-never @event).',
  ]);

  app.write(filesOf('is-variant', ' (assert-never @event)'));
  assert.match((await app.check()).stdout, /^No problems\./);
  assert.deepEqual(runChecker(LOOSE, app).errors, []);
});

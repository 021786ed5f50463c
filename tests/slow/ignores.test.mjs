// What an ignore comment covers and accepts, and when it is unused.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';

import TemplateLinter from 'ember-template-lint';
import prettier from 'prettier';

import { runChecker } from '../support/checkers.mjs';
import {
  CHAIN,
  commit,
  component,
  components,
  createApp,
  ELSE,
  followHints,
  FULL_TYPES,
  lacking,
  LOOSE,
  run,
  sized,
} from '../node/check/harness.mjs';

const IGNORE = '{{! ember-variants-ignore: why }}';
const naming = (list) => `{{! ember-variants-ignore(${list}): why }}\n`;

describe('an ignore comment', () => {
  const typo = '{{if (eq @size "x") "a"}}';
  const block = (body) => `{{#if @size}}\n  ${body}\n{{/if}}`;
  const CASES = {
    above: [`${IGNORE}\n${CHAIN}`, []],
    'long-form': [`{{!-- ember-variants-ignore: why\n  not --}}\n${CHAIN}`, []],
    'above-another-comment': [`${IGNORE}\n{{! @glint-ignore }}\n${typo}`, []],
    'later-link': [`${IGNORE}\n{{#if this}}\n{{else if (eq @size "x")}}\n{{/if}}`, []],
    'in-its-block': [`${IGNORE}\n${block(`<b>${typo}</b>`)}`, []],
    'in-an-inner-block': [`${IGNORE}\n${block(CHAIN)}`, ['unused-ignore', 'missing']],
    'in-its-element': [`${IGNORE}\n<p\n  class="a\n  ${typo.replaceAll('"', "'")}"\n></p>`, []],
    'in-an-inner-element': [`${IGNORE}\n<p>\n<b>${typo}</b></p>`, ['unused-ignore', 'unknown-tag']],
    'among-attributes': [`<p\n  ${IGNORE}\n  id=${typo}\n  title=${typo}\n></p>`, ['unknown-tag']],
    'too-far': [`${IGNORE}\n\n${CHAIN}`, ['unused-ignore', 'missing']],
    'next-in-text': [`${IGNORE}\nOne ${typo}\nTwo ${typo}`, ['unknown-tag']],
    'next-paragraph': [`${IGNORE}\nText\n\n${typo}`, ['unused-ignore', 'unknown-tag']],
    'next-block': [`${IGNORE}\n<h1>Title</h1>\n${CHAIN}`, ['unused-ignore', 'missing']],
    'another-word': [`{{! ember-variants-ignored }}\n${CHAIN}`, ['missing']],
  };

  it('accepts what it stands above, and gets a note if that is nothing', async () => {
    const files = Object.entries(CASES).map(([name, [template]]) => lacking(name, true, template));
    const findings = await createApp(LOOSE, 'ignore', Object.assign({}, ...files)).findings();
    const listed = (name) =>
      findings
        .filter(
          ({ file, problem, verdict }) =>
            file === `${name}.hbs` && (problem || verdict === 'unused-ignore'),
        )
        .map(({ verdict }) => verdict);

    for (const [name, [, expected]] of Object.entries(CASES))
      assert.deepEqual(listed(name), expected, name);
  });

  it('still holds once Prettier has wrapped the text under it', async () => {
    const words = 'word '.repeat(40);
    const lines = [
      `${words}${typo}`,
      `{{@size}} is ${typo}`,
      `<i>Size</i> ${typo}`,
      `${words}<b>${typo}</b>`,
      `<p>${words}<b>${typo}</b></p>`,
      `<p>${words}${CHAIN}</p>`,
      `${words}${CHAIN}`,
    ];
    const files = {};
    for (const [index, line] of lines.entries()) {
      const template = await prettier.format(`${IGNORE}\n${line}`, { parser: 'glimmer' });
      assert.doesNotMatch(template.split('\n')[1], /\(eq/);
      Object.assign(files, lacking(`t${index}`, true, template));
    }
    assert.match((await createApp(LOOSE, 'ignore', files).check()).stdout, /^No problems\. 7 t/);
  });

  it('clears each problem if it goes where the hint says, and passes Prettier and template lint', async () => {
    const format = (text) => prettier.format(text, { parser: 'glimmer' });
    const long = 'word '.repeat(16);
    const template = await format(`${CHAIN}
<p class="${long}{{if (eq @size 's') 'a'}} {{if (eq @size 'm') 'b' 'c'}} {{if (eq @size 'x') 'c'}}"></p>
{{#if (eq @size "s")}}0{{else if (eq @size "s")}}1{{else}}2{{/if}}
<b>{{if (or @size (eq @size "y") (eq @size "${long}")) 1}}</b>`);
    const app = createApp(LOOSE, 'ignore', lacking('a', true, template));

    const lines = template.split('\n');
    const hinted = [...(await app.check()).stdout.matchAll(/put (\{\{.*\}\}) above line (\d+)/g)];
    for (const [line, comment] of [...new Map(hinted.map(([, text, at]) => [at, text]))].reverse())
      lines.splice(line - 1, 0, comment);
    const source = await format(lines.join('\n'));
    fs.writeFileSync(path.join(app.folder, 'a.hbs'), source);

    assert.ok(hinted.length >= 4);
    assert.match((await app.check()).stdout, /^No problems\. /);
    const linter = new TemplateLinter({ config: { extends: 'recommended' } });
    assert.deepEqual(await linter.verify({ source, filePath: 'a.hbs' }), []);
  });
});

describe('a comment that names its tags', async () => {
  const NOTHING =
    'Note: this ember-variants-ignore accepts nothing. Remove it, or move it to the line above a problem.';
  const UNREADABLE =
    'Note: the tags of this ember-variants-ignore cannot be read, so it accepts nothing. Write them as messages do: {{! ember-variants-ignore("a", Enum.B): why }}.';
  const stale = (tag, what) =>
    `Note: this ember-variants-ignore names ${tag}, which has a branch or is gone. Remove ${what}.`;
  const unknown = (tags, right) =>
    `Note: this ember-variants-ignore names ${tags}, but @size has no such tag. ${right ? `Write ${naming(right).trim()} in its place.` : 'Remove the comment.'}`;
  const LACKS_BOTH = 'No branch for "l", "xl" of @size.';
  const CASES = {
    both: [naming('"l", "xl"') + CHAIN],
    wrapped: [naming('\n  "l" ,\n  "\\u0078l"\n') + CHAIN],
    stacked: [naming('"l"') + naming('"xl"') + CHAIN],
    one: [naming('"l"') + CHAIN, 'No branch for "xl" of @size.'],
    'in-an-else': [naming('"l"') + ELSE],
    'on-a-getter': [`${naming('"l"')}{{if this.isSmall 1 2}}`],
    'on-a-guard': [`${naming('"l"')}{{if (this.isBig @size) 1 2}}`],
    'bare-on-a-getter': [`${IGNORE}\n{{if this.isSmall 1 2}}`],
    'bare-with-a-remark': [`{{! ember-variants-ignore (see "x") }}\n${CHAIN}`],
    'bare-with-a-remark-after-a-colon': [`{{! ember-variants-ignore: (l) is fine }}\n${CHAIN}`],
    ...Object.fromEntries(
      [' ("l"): why', ': ("l") why', ' :("l")', '\n\t( "l" )'].map((rest, index) => [
        `list-set-apart-${index}`,
        [`{{! ember-variants-ignore${rest} }}\n${CHAIN}`, 'No branch for "xl" of @size.'],
      ]),
    ),
    misspelt: [`${naming('"x"')}{{eq @size "x"}}`],
    'has-a-branch': [naming('"s"') + ELSE, stale('"s"', 'the comment')],
    'has-a-branch-inside': [
      naming('"l"') + ELSE.replace('}}1{{', '}}<b>{{#if (eq @size "l")}}1{{/if}}</b>{{'),
      stale('"l"', 'the comment'),
    ],
    'is-the-last-member': [
      naming('"xl"') +
        CHAIN.replace('{{/', '{{else if (eq @size "l")}}{{else}}<b>{{eq @size "xl"}}</b>{{/'),
    ],
    'one-has-a-branch': [naming('"l", "s"') + ELSE, stale('"s"', 'that from its list')],
    gone: [naming('"xxl"') + ELSE, unknown('"xxl"')],
    'one-is-gone': [naming('"l", "xxl"') + ELSE, unknown('"xxl"', '"l"')],
    'slip-in-a-tag': [
      naming('"l", "lx", "s"') + CHAIN,
      unknown('"lx"', '"l", "xl"'),
      'No branch for "xl" of @size.',
    ],
    'no-quotes': [naming('xl') + ELSE, unknown('xl', '"xl"')],
    'curly-quotes': [naming('“l”, “XL”') + ELSE, unknown('“l”, “XL”', '"l", "xl"')],
    'covers-nothing': [`${naming('"l"')}<hr />`, NOTHING],
    unclosed: [`{{! ember-variants-ignore("l", "xl": why }}\n${CHAIN}`, UNREADABLE, LACKS_BOTH],
    'open-quote': [naming('"l, "xl"') + CHAIN, UNREADABLE, LACKS_BOTH],
    'single-quotes': [naming("'l', 'xl'") + CHAIN, UNREADABLE, LACKS_BOTH],
    empty: [naming('') + CHAIN, UNREADABLE, LACKS_BOTH],
  };
  const filesWith = (edit) =>
    components(
      true,
      Object.fromEntries(
        Object.entries(CASES).map(([name, [template]]) => [
          name,
          {
            args: "size: 's' | 'm' | 'l' | 'xl'",
            members: `get isSmall() { return this.args.size === 's'; }
declare isBig: (size: string) => size is 'xl';`,
            template: edit(template),
          },
        ]),
      ),
    );

  // At the base, each comment is bare and each problem is accepted.
  const app = createApp(
    LOOSE,
    'tags',
    filesWith((text) =>
      `${IGNORE}\n${text.replace(/\{\{![^]*?\}\}\n/g, '')}`.replace(/.*\n<hr/, '<hr'),
    ),
  );
  commit(app.folder);
  app.write(filesWith(String));
  const runs = [await app.findings(), await app.findings('--since', 'main')];

  for (const [name, [, ...messages]] of Object.entries(CASES)) {
    it(`${name}, with and without --since`, () => {
      for (const findings of runs) {
        const own = findings.filter(({ file }) => file === `${name}.hbs`);
        const listed = own.filter((one) => one.problem || one.verdict === 'unused-ignore');
        assert.deepEqual(
          listed.map(({ message }) => message),
          messages,
        );
      }
    });
  }
});

describe('the hint', () => {
  const hintsFor = async (files, checker = LOOSE) =>
    (await createApp(checker, 'hint', files).check()).stdout.match(/(?<=put ).*/g);

  it('counts each line of a comment that it replaces', async () => {
    const args = "size: 's' | 'm' | 'l' | 'xl'";
    const template = naming('\n  "l"\n') + CHAIN;
    assert.deepEqual(await hintsFor(component('a', true, { args, template })), [
      `${naming('"l", "xl"').trim()} above line 4, in place of the comment that is there.`,
    ]);
  });

  it('names a tag once, though two problems have it', async () => {
    assert.deepEqual(
      await hintsFor(lacking('a', true, CHAIN + CHAIN)),
      Array(2).fill(`${naming('"l"').trim()} above line 1.`),
    );
  });

  it('names no line above the one that opens a template', async () => {
    const text = lacking('a', false)['a.gts'].replace('<template>\n', '<template>');
    assert.deepEqual(await hintsFor({ 'a.gts': text }, 'Glint 2'), [
      `${naming('"l"').trim()} before it, and start a new line.`,
    ]);
  });
});

it('under --since, the unused comment that is reported is the new one', async () => {
  const OLD = `${IGNORE}\n<hr />\n`;
  // Each is a template that has gained one, and the line of that.
  const CASES = {
    below: [`${OLD}${IGNORE}\n<br />`, 3],
    above: [`${IGNORE}\n<br />\n${OLD}`, 1],
    'just-above': [`${IGNORE}\n${OLD}`, 1],
    'above-with-an-edit-below': [`${IGNORE}\n<br />\n${OLD}<p></p>`, 1],
    'in-its-place': [`${naming('"l"')}<hr />\n`, 1],
  };
  const filesWith = (templateOf) =>
    Object.assign({}, ...Object.keys(CASES).map((name) => lacking(name, true, templateOf(name))));
  const app = createApp(
    LOOSE,
    'unused',
    filesWith(() => OLD),
  );
  commit(app.folder);
  app.write(filesWith((name) => CASES[name][0]));

  assert.deepEqual(
    (await app.findings('--since', 'main')).map(({ file, line }) => `${file}:${line}`),
    Object.entries(CASES)
      .map(([name, [, line]]) => `${name}.hbs:${line}`)
      .sort(),
  );
});

it('a note and a hint print the same comment in place of a wrong one, and that clears both', async () => {
  const type = (more) => ({ 'size.ts': `export type Size = 's' | 'm'${more};` });
  const SLIPS = ['"caéf"', 'café', '“café”', '"cafe\u0301"'];
  const filesWith = (commentOf) =>
    Object.assign(
      {},
      ...SLIPS.map((slip, n) => component(`a${n}`, true, sized('./size', commentOf(slip) + ELSE))),
    );
  const app = createApp(LOOSE, 'slips', { ...type(''), ...filesWith(() => '') });
  commit(app.folder);
  app.write({ ...type(" | 'caf\u00e9'"), ...filesWith(naming) });

  const result = await app.check('--since', 'main');
  assert.equal(result.stdout.match(/but @size has no such tag/g).length, SLIPS.length);
  assert.deepEqual(
    result.stdout.match(/\{\{!.*?\}\}/g),
    Array(2 * SLIPS.length).fill(naming('"caf\u00e9"').trim()),
  );

  followHints(app, result);
  assert.match((await app.check('--since', 'main')).stdout, /^No problems since main\. New/);
});

it("the hint's name for a namesake holds from any folder", async () => {
  const type = (more) => ({
    'app/size.ts': `export type Size = import('./a/event').Event | { note: 1 }${more};`,
  });
  const filesWith = (comment) =>
    component('app/list', true, sized('./size', `${comment}{{if (has-key @size "a") 1 2}}`));
  const app = createApp(LOOSE, 'folders', {
    'app/a/event.ts': 'export class Event { a = 1 }',
    'app/b/event.ts': 'export class Event { b = 1 }',
    ...type(''),
    ...filesWith(''),
  });
  commit(app.folder);
  app.write(type(" | import('./b/event').Event"));

  const sinceIn = async (folder) =>
    (await run(path.join(app.folder, folder), ['check', '--since', 'main'])).stdout;
  const comment = naming('import("app/b/event").Event');
  for (const folder of ['.', 'app/a']) assert.ok((await sinceIn(folder)).includes(comment.trim()));

  app.write(filesWith(comment));
  for (const folder of ['.', 'app/a'])
    assert.match(await sinceIn(folder), /^No problems since main\. New/);

  // A module may also be named from the folder that the command is run in.
  app.write(filesWith(naming('import("b/event").Event')));
  assert.match(await sinceIn('app'), /^No problems since main\. New/);
});

it('a tag that one comment accepts is not blamed on another test of the template', async () => {
  const template = '<p hidden={{eq @size "s"}}></p>\n<p title={{if (eq @size "m") "m"}}></p>';
  const type = (more) => ({ 'size.ts': `export type Size = 's' | 'm'${more};` });
  const app = createApp(LOOSE, 'scattered', {
    ...type(''),
    ...component('a', true, sized('./size', template)),
  });
  commit(app.folder);

  for (const more of [" | 'y'", " | 'y' | 'z'"]) {
    app.write(type(more));
    assert.equal(followHints(app, await app.check('--since', 'main')), 1);
    assert.equal((await app.check('--since', 'main')).status, 0);
    commit(app.folder);
  }
  assert.equal(
    app
      .templateOf('a')
      .match(/ignore.*:/g)
      .join(),
    'ignore("y", "z"):',
  );
});

for (const checker of [LOOSE, 'Glint 1 .gts', 'Glint 2']) {
  it(`the hint's comment matches any tag, before and after Prettier, on ${checker}`, async () => {
    const ODD = [
      'a"b',
      "c'd",
      'e, f',
      'g)',
      '(',
      'h}}',
      '}}}',
      '--',
      '--}}',
      '\\',
      '\n',
      '`${',
      '</template>',
      '  ',
      '',
      '\u2028',
      '\x9b',
    ];
    const added = {
      strings: ODD.map((tag) => JSON.stringify(tag)).join(' | '),
      constants: '-1.5 | true',
      enums: 'Odd',
      members:
        'Map<string, (a: 1, b: 2) => void> | { a: "}}" } | { b: `(${string}` } | { c: 1; d: 2 }',
    };
    const types = (isGrown) => ({
      'types.ts': `export enum Odd { Plain = 'p', 'a), "b' = 'q' }\n${Object.entries(added)
        .map(
          ([name, more]) =>
            `export type ${name} = ${name === 'members' ? '{ s: 1 } | { m: 1 }' : "'s' | 'm'"}${isGrown ? ` | ${more}` : ''};`,
        )
        .join('\n')}`,
    });
    const parts = (name) => ({
      types: `import type { ${name} } from './types';`,
      args: `size: ${name}`,
      template: name === 'members' ? ELSE.replace('(eq', '(has-key') : ELSE,
    });
    const names = Object.keys(added);
    const app = createApp(checker, 'odd', {
      ...types(false),
      ...components(
        checker === LOOSE,
        Object.fromEntries(names.map((name) => [name, parts(name)])),
      ),
    });
    commit(app.folder);
    app.write(types(true));
    assert.equal(followHints(app, await app.check('--since', 'main')), names.length);

    const assertAccepted = async () => {
      assert.match(
        (await app.check('--since', 'main')).stdout,
        /^No problems since main\. New: .* 4 decisions\.\n$/,
      );
      assert.match((await app.check()).stdout, /^No problems\. 4 templates, 0 chains: 0 fine\.\n$/);
    };
    await assertAccepted();
    for (const file of names.map((name) => `${name}.${checker === LOOSE ? 'hbs' : 'gts'}`)) {
      const options = { filepath: file, plugins: ['prettier-plugin-ember-template-tag'] };
      app.write({ [file]: await prettier.format(app.read(file), options) });
    }
    await assertAccepted();
  });
}

it("a hint's comment leaves out the tags that only an arm can take", async () => {
  const types = (size, tone) => ({
    'types.ts': `export type Size = 's' | 'm'${size};\nexport type Tone = 'red'${tone};`,
  });
  const app = createApp(LOOSE, 'needs', {
    ...types('', ''),
    ...component('a', true, {
      types: "import type { Size, Tone } from './types';",
      args: 'size: Size; tone: Tone',
      template: `{{match @tone red=1}}${ELSE}`,
    }),
  });
  commit(app.folder);
  app.write(types(" | 'z'", " | 'blue'"));

  const { stdout } = await app.check('--since', 'main');
  assert.match(stdout, /^2 problems/m);
  assert.deepEqual(stdout.match(/\{\{!.*?\}\}/g), [naming('"z"').trim()]);
});

for (const checker of [LOOSE, 'Glint 2']) {
  it(`the hint's comment does not part a @glint-expect-error from its line, on ${checker}`, async () => {
    const template = `<p></p>\n{{! @glint-expect-error }}\n${CHAIN}{{@absent}}`;
    const app = createApp(
      checker,
      'directive',
      lacking('a', checker === LOOSE, template),
      FULL_TYPES,
    );

    assert.equal(followHints(app, await app.check()), 1);
    assert.match((await app.check()).stdout, /^No problems\./);
    assert.deepEqual(runChecker(checker, app).errors, []);
  });
}

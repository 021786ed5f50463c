// Type-checks the examples in the README and docs/. A page's `ts` blocks make one module, and its `hbs`
// blocks are templates over the `Args` declared there. A block that starts with a file name, and any
// `gts` or `js` block, stands alone. A `text` block after a template is the error that it must give,
// unless it shows a command. Other tests run the recipes in reaction-apis.md, try the settings in
// limits.md, the styles in reactions.md and the config for an .eslintrc.js, and compare the output in the
// README and since.md with the command's.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';

import { check } from '../support/checkers.mjs';
import { codeBlocks } from '../support/docs.mjs';
import { ROOT } from '../support/paths.mjs';

const REGISTRY = `import type Truth from 'ember-truth-helpers/template-registry';
import type Addon from 'ember-variants/template-registry';
declare module '@glint/environment-ember-loose/registry' {
  export default interface Registry extends Addon, Truth {}
}`;

const BACKING_CLASS = `import Component from '@glimmer/component';
import type { PageArgs } from './page';
export default class extends Component<{ Args: PageArgs }> {}`;

// The first two recipes of that page, given what the two APIs are published to send.
const PUBLISHED = `import type { Issue } from '@octokit/graphql-schema';
import type { ConversationsHistoryResponse } from '@slack/web-api';
import Github from './example-0';
import Slack from './example-1';
declare const issue: Issue;
declare const message: NonNullable<ConversationsHistoryResponse['messages']>[number];
const [images, toggle] = [{}, () => {}];
<template>
  <Github @groups={{issue.reactionGroups}} @toggle={{toggle}} />
  <Slack @reactions={{message.reactions}} @images={{images}} @me="U1" @toggle={{toggle}} />
  {{! @glint-expect-error: these are no groups }}
  <Github @groups={{message.reactions}} @toggle={{toggle}} />
</template>`;

const pages = [
  'README.md',
  ...fs.readdirSync(path.join(ROOT, 'docs')).map((name) => `docs/${name}`),
].filter((name) => name.endsWith('.md'));

/** A page's examples as files, and the error that each must give, if any. */
function examplesIn(page) {
  const blocks = codeBlocks(page);
  const files = { [`${page}/page.ts`]: 'interface Args {}\nexport type PageArgs = Args;\n' };
  const expected = {};

  for (const [index, { language, code }] of blocks.entries()) {
    const stem = `${page}/example-${index}`;

    if (language === 'hbs') {
      Object.assign(files, { [`${stem}.hbs`]: code, [`${stem}.ts`]: BACKING_CLASS });
      if (blocks[index + 1]?.language === 'text' && !blocks[index + 1].code.startsWith('$'))
        expected[`${stem}.hbs`] = blocks[index + 1].code.trim();
    } else if (language === 'ts' && !/^\/\/ \S+\.ts\n/.test(code)) {
      files[`${page}/page.ts`] += code;
    } else if (['ts', 'js', 'gts'].includes(language)) {
      if (code.includes('.eslintrc.js')) continue;
      files[`${stem}.${language === 'gts' ? 'gts' : 'ts'}`] = code;
    } else {
      assert.match(
        language,
        /^(css|sh|json|text|yaml)$/,
        `${page} has a block that nothing checks`,
      );
    }
  }
  return { page, files, expected };
}

describe('the examples in the docs', () => {
  const examples = pages.map(examplesIn);
  const files = Object.assign(
    { 'registry.ts': REGISTRY, 'docs/reaction-apis.md/published.gts': PUBLISHED },
    ...examples.map(({ files }) => files),
  );
  const { errors } = check('Glint 1 .gts', files, {
    name: 'docs',
    inCheckout: true,
    compilerOptions: {
      experimentalDecorators: true,
      resolveJsonModule: true,
      types: ['@ember-data/model/unstable-preview-types'],
    },
  });

  for (const { page, expected } of examples) {
    it(page, () => {
      const found = errors.filter(({ file }) => file.startsWith(page));
      assert.deepEqual(
        found.filter(({ file }) => !expected[file]),
        [],
      );

      for (const [name, text] of Object.entries(expected)) {
        const message = found.find(({ file }) => file === name)?.message;
        assert.ok(message?.includes(text), `expected: ${text}\nfound: ${message}`);
      }
    });
  }

  it('link only to headings that are there', () => {
    const read = (page) => fs.readFileSync(path.join(ROOT, page), 'utf8');
    const anchorsOf = (page) =>
      read(page)
        .match(/(?<=^#+ ).*/gm)
        .map((heading) =>
          heading
            .toLowerCase()
            .replace(/[^\w -]/g, '')
            .replaceAll(' ', '-'),
        );

    const broken = pages.flatMap((page) =>
      [...read(page).matchAll(/\]\(([\w./-]*)#([^)]*)\)/g)]
        .filter(
          ([, file, anchor]) =>
            !anchorsOf(file ? path.join(page, '..', file) : page).includes(anchor),
        )
        .map(([link]) => `${page} ${link}`),
    );
    assert.deepEqual(broken, []);
  });

  it('have no error outside a page', () => {
    assert.deepEqual(
      errors.filter(({ file }) => !pages.some((page) => file.startsWith(page))),
      [],
    );
  });
});

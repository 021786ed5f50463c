// Random chains over random unions, rendered by Ember in a browser before and after --fix.

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';

import fc from 'fast-check';

import { bundleWithEmber } from '../support/bundle.mjs';
import { runChecker } from '../support/checkers.mjs';
import { launchChromium } from '../support/chromium.cjs';
import { readFiles } from '../support/paths.mjs';
import { component, createApp, FULL_TYPES, strict } from '../node/check/harness.mjs';

const SEED = Number(process.env.SEED ?? 1);
const TAGS = ['a', 'b', 'c', 'x-1', 0, 7];
const source = JSON.stringify;

// How a subject is typed, is written, and is made from a tag.
const SUBJECTS = [
  { type: (tags) => tags.map(source).join(' | '), path: '@it', make: (tag) => tag },
  {
    type: (tags) => `{ state: ${tags.map(source).join(' | ')} }`,
    path: '@it.state',
    make: (state) => ({ state }),
  },
  {
    type: (tags) => tags.map((tag) => `{ type: ${source(tag)} }`).join(' | '),
    path: '@it.type',
    make: (type) => ({ type }),
  },
  {
    type: (tags) => `{ a: ${tags.map((tag) => `{ kind: ${source(tag)} }`).join(' | ')} }`,
    path: '@it.a.kind',
    make: (kind) => ({ a: { kind } }),
  },
];

const FORMS = {
  blocks: (tests, last) =>
    `${tests.map((test, i) => `{{${i ? 'else ' : '#'}if ${test}}}\n  [${i}]\n`).join('')}${last ? `{{else}}\n  ${last}\n` : ''}{{/if}}`,
  compact: (tests, last) =>
    `${tests.map((test, i) => `{{${i ? 'else ' : '#'}if ${test}}}[${i}]`).join('')}${last ? `{{else}}${last}` : ''}{{/if}}`,
  nested: (tests, last) =>
    tests.reduceRight(
      (rest, test, i) => `{{#if ${test}}}[${i}]${rest && `{{else}}${rest}`}{{/if}}`,
      last,
    ),
  inline: (tests, last) =>
    `{{${tests.reduceRight((rest, test, i) => `(if ${test} "[${i}]"${rest && ` ${rest}`})`, last && '"else"').slice(1, -1)}}}`,
  classes: (tests, last) => `<i class="${FORMS.inline(tests, last).replaceAll('"', "'")}"></i>`,
  siblings: (tests) => tests.map((test, i) => `{{#if ${test}}}\n  [${i}]\n{{/if}}`).join('\n'),
};

const chain = fc
  .record({
    tags: fc.shuffledSubarray(TAGS, { minLength: 2 }),
    subject: fc.constantFrom(...SUBJECTS),
    form: fc.constantFrom(...Object.keys(FORMS)),
    dropped: fc.constantFrom(0, 0, 0, 1, 2),
    isOptional: fc.boolean(),
    last: fc.constantFrom('', '', 'else', 'tag'),
    style: fc.constantFrom('eq', 'reversed', 'ours', 'or', 'negated'),
  })
  .filter(({ tags, dropped, style }) => tags.length - dropped >= (style === 'or' ? 3 : 2))
  .map(({ tags, subject, form, dropped, isOptional, last, style }) => {
    const { path } = subject;
    const tests = tags
      .slice(dropped)
      .map(source)
      .map((tag) =>
        style === 'reversed'
          ? `(eq ${tag} ${path})`
          : `(${style === 'ours' ? 'is-variant' : 'eq'} ${path} ${tag})`,
      );
    if (style === 'or') tests.unshift(`(or ${tests.splice(0, 2).join(' ')})`);
    if (style === 'negated') tests[0] = `(not ${tests[0].replace('eq', 'not-eq')})`;

    // Our own tests have used the type up already, so the tag could not be read.
    const printed = last === 'tag' && style !== 'ours' ? `else {{${path}}}` : last && 'else';
    return {
      tags,
      form,
      hasFallback: last !== '' && form !== 'siblings',
      values: [...tags, 'unforeseen'].map(subject.make),
      args: `it${isOptional ? '?' : ''}: ${subject.type(tags)}`,
      template: `<p>\n${FORMS[form](tests, printed)}\n</p>`,
    };
  });

/** For each template, its text for each of its values and then for `undefined`, and whether it reported any. */
async function renderAll(templates, chains) {
  const content = await bundleWithEmber(`
import { setComponentTemplate } from '@ember/component';
import templateOnly from '@ember/component/template-only';
import { eq, neq as notEq, not, or } from '@ember/helper';
import { renderComponent } from '@ember/renderer';
import { run } from '@ember/runloop';
import { precompileTemplate } from '@ember/template-compilation';
import { assertNever, isVariant, match, tagOf } from 'ember-variants';

const components = [${templates.map((template) => `precompileTemplate(${source(strict(template))}, { strictMode: true, scope: () => ({ assertNever, eq, isVariant, match, not, notEq, or, tagOf }) })`)}]
  .map((template) => setComponentTemplate(template, templateOnly()));
const results = { texts: [], reported: [] };
for (const [index, Component] of components.entries()) {
  results.reported[index] = false;
  globalThis.reportError = () => (results.reported[index] = true);
  results.texts[index] = [...${source(chains.map(({ values }) => values))}[index], undefined].map((it) => {
    const into = document.createElement('div');
    run(() => renderComponent(Component, { into, args: { it } }));
    return (into.textContent + (into.querySelector('i')?.className ?? '')).replace(/\\s+/g, ' ').trim();
  });
  await null; // A tag is reported once until the next microtask.
}
globalThis.results = results;`);

  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ content, type: 'module' });
    return await (await page.waitForFunction('globalThis.results')).jsonValue();
  } finally {
    await browser.close();
  }
}

describe(`check, on generated chains (seed ${SEED})`, async () => {
  const checker = 'Glint 1 .hbs';
  const chains = fc.sample(chain, { seed: SEED, numRuns: 250 });
  const app = createApp(
    checker,
    'property',
    Object.assign({}, ...chains.map((one, i) => component(`c${i}`, true, one))),
    FULL_TYPES,
  );
  const templates = () => chains.map((_, i) => app.templateOf(`c${i}`));

  const findings = await app.findings();
  const { texts: before } = await renderAll(templates(), chains);
  const { stdout } = await app.check('--fix');
  const { texts: after, reported } = await renderAll(templates(), chains);

  it('missing names exactly the tags that render blank', () => {
    for (const [i, { tags, form, template }] of chains.entries()) {
      const [finding, ...more] = findings.filter(({ file }) => file === `c${i}.hbs`);
      const blank = tags.filter((_, index) => before[i][index] === '');

      // Siblings that name half of the tags or fewer are taken for decorations.
      const isAttempt = form !== 'siblings' || blank.length < tags.length / 2;

      assert.deepEqual(more, []);
      assert.deepEqual(
        new Set(finding.verdict === 'missing' ? finding.tags : []),
        new Set(isAttempt ? blank : []),
        template,
      );
    }
    assert.ok(findings.filter(({ verdict }) => verdict === 'missing').length > 20);
  });

  it('a fix renders the same for every value', () => {
    assert.deepEqual(after, before);
    assert.ok(templates().filter((template) => template.includes('assert-never')).length > 80);
  });

  it('a fix reports an unforeseen tag only where the chain has no fallback', () => {
    const fixed = findings
      .filter(({ verdict }) => verdict === 'unguarded')
      .map(({ file }) => parseInt(file.slice(1)));
    for (const i of fixed) assert.equal(reported[i], !chains[i].hasFallback, chains[i].template);
    assert.deepEqual(new Set(fixed.map((i) => reported[i])), new Set([true, false]));
  });

  it('every complete chain is guarded, and Glint passes', async () => {
    assert.deepEqual(stdout.match(/.*Covers every tag.*\n.*/g), null);
    assert.deepEqual(
      (await app.findings()).flatMap(({ file, verdict }) =>
        (verdict === 'guarded') === app.read(file).includes('assert-never') ? [] : file,
      ),
      [],
    );
    assert.deepEqual(runChecker(checker, app).errors, []);
  });

  it('a second fix changes nothing', async () => {
    const files = readFiles(app.folder);
    await app.check('--fix');
    assert.deepEqual(readFiles(app.folder), files);
  });
});

// Takes a page that is written with `eq` through the steps of docs/migrating.md.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';

import { readFiles } from '../support/paths.mjs';
import { attempt, run } from '../support/run.mjs';
import { assertLintPasses, edit, glintErrors, linesOf, withEdit } from './checks.mjs';
import { writeFormatted } from './create-app.mjs';
import { buildAndVisit } from './visit.mjs';

const FIXTURES = readFiles(path.join(import.meta.dirname, 'fixtures'));

const legacyClass = (template = '') => `import Component from '@glimmer/component';
import type { Item, Job, Size } from '../legacy-types';

export default class Legacy extends Component<{ Args: { size?: Size } }> {
  items: Item[] = [{ type: 'note', text: 'Hi' }, { type: 'quote', text: 'Ho' }, { type: 'score', points: 3 }];
  jobs: Job[] = [{ status: 'queued', meta: { level: 1 } }, { status: 'done', meta: { level: 2 } }];
  tone: 'red' | 'amber' | 'green' = 'amber';
  day: 'mon' | 'tue' | 'wed' | 'thu' = 'wed';
  name = 'Bo';
  ${template}
}`;

const LOOSE = {
  'templates/application.hbs': '<Legacy @size="large" /><Legacy /><Badge @size="small" />',
  'components/legacy.hbs': FIXTURES['legacy.hbs'],
  'components/legacy.ts': `import type TruthRegistry from 'ember-truth-helpers/template-registry';
${legacyClass()}

declare module '@glint/environment-ember-loose/registry' {
  export default interface Registry extends TruthRegistry { Legacy: typeof Legacy }
}`,
  'components/badge.gts': `import type { TOC } from '@ember/component/template-only';
import { eq } from 'ember-truth-helpers';
import type { Size } from '../legacy-types';

const Badge: TOC<{ Args: { size: Size } }> = <template>
  <i>{{#if (eq @size "small")}}S{{else if (eq @size "large")}}L{{/if}}</i>
</template>;
export default Badge;

declare module '@glint/environment-ember-loose/registry' {
  export default interface Registry { Badge: typeof Badge }
}`,
};

// Ember's own `eq` needs no import, and Glint 2 narrows by it.
const STRICT = {
  'templates/application.gts': `import Legacy from '../components/legacy.gts';
<template><Legacy @size="large" /><Legacy /></template>`,
  'components/legacy.gts': legacyClass(
    `<template>${FIXTURES['legacy.hbs'].replaceAll('not-eq', 'neq').replace(/.*@glint-expect.*\n/g, '')}</template>`,
  ),
};

const VERDICTS = [
  'item.type unguarded',
  'job.status unguarded',
  'job.meta.level unguarded',
  '@size unguarded',
  'this.tone missing green',
  'this.tone last-member green',
  'this.day fallback',
  'this.name unlisted',
  'this.day unknown-tag wde',
];

const addMembers = (types) =>
  types
    .replace('points: number }', "$& | { type: 'new' }")
    .replace("'done'", "$& | 'lost'")
    .replace('1 | 2', '$& | 3')
    .replace("'large'", "$& | 'huge'");

const addPreset = (config) =>
  config
    .replace(/^import globals.*\n/m, "$&import variants from 'ember-variants/eslint-plugin';\n")
    .replace(/\]?\);\n$/, '  ...variants.configs.recommended,\n$&');

export async function migrate(t, app, scenario) {
  const template = `app/components/legacy.${scenario.strict ? 'gts' : 'hbs'}`;
  async function check(...flags) {
    const result = await attempt(app, ['npx', 'ember-variants', 'check', ...flags]);
    assert.ok([0, 1].includes(result.code), result.output);
    return result;
  }
  const verdicts = async () =>
    JSON.parse((await check('--format', 'json', template)).output).map(
      ({ subject, verdict, tags }) => [subject, verdict, ...tags].join(' '),
    );
  const page = () =>
    buildAndVisit(app, scenario.build, 'development', async (tab) =>
      (await tab.innerHTML('body'))
        .replace(/<script[^]*?<\/script>|<!---->/g, '')
        .replace(/\s+/g, ' '),
    );

  await writeFormatted(app, {
    'legacy-types.ts': FIXTURES['legacy-types.ts'],
    ...(scenario.strict ? STRICT : LOOSE),
  });

  await t.test('check gives each verdict', async () =>
    assert.deepEqual(await verdicts(), VERDICTS),
  );
  edit(app, template, (text) => text.replace('wde', 'wed'));
  const before = await page();

  await t.test('check --fix guards the complete chains', async () => {
    assert.match(
      before,
      /Hi.*Ho.*3.*Waiting.*low.*Open.*Done.*high.*Closed.*Large.*Wait 2 3 2 Midweek/,
    );
    assert.match((await check('--fix')).output, /1 problem, 0 fixable/);
    assert.deepEqual(
      await verdicts(),
      VERDICTS.slice(0, -1)
        .filter((line) => !line.startsWith('job.meta.level')) // The class list has a `match`.
        .map((line) => line.replace('unguarded', 'guarded')),
    );
    assert.deepEqual(await glintErrors(app, scenario), []);
    await assertLintPasses(app);
  });

  await t.test('the preset makes our fixes, and no others', async () => {
    const files = readFiles(path.join(app, 'app'));
    edit(app, 'eslint.config.mjs', addPreset);
    await run(app, ['npx', 'eslint', '--fix', '.']);

    const name = path.relative('app', template);
    const helper = scenario.strict ? 'isVariant' : 'is-variant';
    // An `eq` that `--fix` kept stays, since its chain ends in `assert-never`.
    const expected = files[name].replace(
      /#if \((?:not-eq|neq) (job.status "queued"\)}}Started{{\/)if/,
      `#unless (${helper} $1unless`,
    );
    assert.notEqual(expected, files[name]);
    assert.deepEqual(readFiles(path.join(app, 'app')), { ...files, [name]: expected });
    await assertLintPasses(app);
  });

  await t.test('the page renders the same', async () => assert.equal(await page(), before));

  await t.test('a new member fails Glint at each guarded chain', async () => {
    const files = [template, 'app/components/badge.gts'].filter((file) =>
      fs.existsSync(path.join(app, file)),
    );
    const guards = files.flatMap((file) => linesOf(app, file, /[{(]assert-?never|\b1=/i));
    const errors = await withEdit(app, 'app/legacy-types.ts', addMembers, () =>
      glintErrors(app, scenario),
    );

    assert.equal(guards.length, 3 + files.length);
    assert.deepEqual(errors, guards.sort());
  });
}

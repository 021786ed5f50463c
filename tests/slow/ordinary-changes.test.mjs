// Each ordinary change, with a new member and with none, and with a base checkout and with none.

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';

import { component, LOOSE } from '../node/check/harness.mjs';
import { createMonorepo, failsAt, partsOver, PASSES, TEMPLATE } from './monorepo.mjs';

const sizeWith = (more) => ({
  'lib/size.ts': `export type Size = 's' | 'm' | 'l'${more} | (string & {});`,
});

const withLet = (wrap) =>
  TEMPLATE.replace(/^\{\{#if \(eq (\w+).*/gm, (chain, name) => {
    const inner = chain.replaceAll(name, 'known');
    return `{{#let ${wrap(name)} as |known|}}${inner}{{/let}}`;
  });

// Each says what becomes of shop/app/list, and how the subject is then written.
const CHANGES = {
  "a file's move": { name: 'app/lists/sizes' },
  "a project's move": { project: 'apps/store', movesWhole: true },
  'a new package': { project: 'packages/ui', name: 'app/ui/list' },
  'a respelt subject': { template: TEMPLATE.replace(/size|fit/g, 'one'), subject: 'one' },
  let: { template: withLet((name) => name), subject: 'known' },
  'as-known': { template: withLet((name) => `(as-known ${name})`), subject: 'known' },
  '.hbs to .gts': { becomesStrict: true },
};

function listAt(file, isLoose, template) {
  const top = '../'.repeat(file.split('/').length - 1);
  return component(file, isLoose, partsOver(`${top}lib/size`, template));
}

for (const checker of [LOOSE, 'Glint 2']) {
  describe(`on ${checker}, only a new member fails the job for`, () => {
    const isLoose = checker === LOOSE;

    for (const [title, change] of Object.entries(CHANGES)) {
      const { project = 'shop', name = 'app/list', movesWhole, becomesStrict } = change;
      if (becomesStrict && !isLoose) continue;

      it(title, async () => {
        const repo = createMonorepo(checker, 'ordinary changes');
        const before = listAt('shop/app/list', isLoose);
        const other = component('app/other', isLoose, { args: '', template: '<p></p>' });
        repo.start({ ...repo.project('shop', other), ...before, ...sizeWith('') });

        repo.remove(before);
        if (movesWhole) repo.move('shop', project);
        const file = `${project}/${name}`;
        const after = listAt(file, isLoose && !becomesStrict, change.template);
        repo.write({ ...repo.project(project, {}), ...after });

        for (const [member, expected] of [
          ['', PASSES],
          [" | 'z'", failsAt(file, change.subject)],
        ]) {
          repo.write(sizeWith(member));
          for (const hasFlag of [false, true])
            assert.deepEqual(await repo.since(hasFlag, '.'), expected);
        }
      });
    }
  });
}

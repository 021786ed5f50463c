import assert from 'node:assert/strict';
import { describe, it } from 'node:test';

import { inThisRun, runChecker } from '../../support/checkers.mjs';
import { readFiles } from '../../support/paths.mjs';
import { CASES } from './cases.mjs';
import { components, createApp, FULL_TYPES, strict, verdictsOf } from './harness.mjs';
import { MODEL_CASES } from './model-cases.mjs';

const NARROWING = ['Glint 2', 'TypeScript 7'];
const OTHERS = [
  'Glint 1 on TypeScript 5.4',
  'Glint 1.1 .hbs',
  'Glint 1.1 .gts',
  'Glint 2 at 1.0',
  'Glint 2 at 1.5',
];

for (const checker of inThisRun('Glint 1 .hbs', ...OTHERS, ...NARROWING)) {
  const isLoose = checker.endsWith('.hbs');
  const eqNarrows = NARROWING.includes(checker);

  await describe(`check --fix on ${checker}`, async () => {
    // These narrow by any helper that is named `eq`, so some cases have errors there to begin with.
    const cases = Object.entries(CASES).filter(
      ([, one]) => !(eqNarrows && one.errsOnGlint2) && (isLoose || !one.isLooseOnly),
    );
    const app = createApp(
      checker,
      'cases',
      components(isLoose, Object.fromEntries(cases)),
      FULL_TYPES,
    );
    const templates = () => Object.fromEntries(cases.map(([name]) => [name, app.templateOf(name)]));

    const errorsBefore = runChecker(checker, app).errors;
    const findings = await app.findings();
    await app.check('--fix');
    const [fixed, files] = [templates(), readFiles(app.folder)];
    await app.check('--fix');
    const filesAgain = readFiles(app.folder);
    await app.check('--fix', '--strict');
    const strictlyFixed = templates();

    for (const [name, one] of cases) {
      function expected(rewritten) {
        const kept = rewritten && (one.narrowed ?? rewritten.replaceAll('is-variant', 'eq'));
        const template = (eqNarrows ? kept : rewritten) ?? one.template;
        return isLoose ? template : strict(template);
      }

      it(name, () => {
        assert.deepEqual(verdictsOf(findings, name), one.found);
        assert.equal(fixed[name], expected(one.fixed));
        assert.equal(strictlyFixed[name], expected(one.strict ?? one.fixed));
      });
    }

    // An .hbs file has no imports.
    if (!isLoose) {
      it('no import is left unused', () => {
        const imports = Object.entries(readFiles(app.folder))
          .filter(([file]) => file.endsWith('.gts'))
          .flatMap(([file, text]) =>
            (text.match(/(?<=^import \{ )[^}]*/gm) ?? [])
              .flatMap((list) => list.match(/\w+/g))
              .map((name) => ({ file, text, name })),
          );
        assert.ok(imports.length > cases.length);
        for (const { file, text, name } of imports)
          assert.match(text, new RegExp(`[({]${name} `), file);
      });
    }

    it('a second fix changes nothing', () => assert.deepEqual(filesAgain, files));

    it('Glint passes before and after', () => {
      const compilerErrors = runChecker(checker, app).errors;
      assert.deepEqual([errorsBefore, compilerErrors], [[], []]);
    });
  });

  await describe(`following each tag on ${checker}`, async () => {
    const app = createApp(checker, 'model', components(isLoose, MODEL_CASES), FULL_TYPES);
    const findings = await app.findings();

    for (const [name, { found }] of Object.entries(MODEL_CASES))
      it(name, () => assert.deepEqual(verdictsOf(findings, name), found));
  });
}

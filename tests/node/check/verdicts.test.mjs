import assert from 'node:assert/strict';
import { describe, it } from 'node:test';

import { runChecker } from '../../support/checkers.mjs';
import { readFiles } from '../../support/paths.mjs';
import { CASES } from './cases.mjs';
import { component, createApp, strict } from './harness.mjs';

for (const checker of ['Glint 1 .hbs', 'Glint 1 on TypeScript 5.4', 'Glint 2', 'TypeScript 7']) {
  describe(`check on ${checker}`, () => {
    const isLoose = checker.endsWith('.hbs');

    // Glint 2 narrows by any helper that is named `eq`, so these have errors there to begin with.
    const cases = Object.entries(CASES).filter(
      ([, one]) => checker.startsWith('Glint 1') || !one.errsOnGlint2,
    );
    const app = createApp(
      checker,
      'verdicts',
      Object.assign({}, ...cases.map(([name, one]) => component(name, isLoose, one))),
    );
    const templates = () => Object.fromEntries(cases.map(([name]) => [name, app.templateOf(name)]));

    const errorsBefore = runChecker(checker, app).errors;
    const findings = app.findings();
    app.check('--fix');
    const [fixed, files] = [templates(), readFiles(app.folder)];
    app.check('--fix');
    const filesAgain = readFiles(app.folder);
    app.check('--fix', '--strict');
    const strictlyFixed = templates();

    for (const [name, one] of cases) {
      it(name, () => {
        const spelt = isLoose ? String : strict;
        const found = findings.filter(({ file }) => file.startsWith(`${name}.`));

        assert.deepEqual(
          found.map(({ verdict, tags }) => [verdict, ...tags].join(' ')),
          one.found,
        );
        assert.equal(fixed[name], spelt(one.fixed ?? one.template));
        assert.equal(strictlyFixed[name], spelt(one.strict ?? one.fixed ?? one.template));
      });
    }

    it('a second fix changes nothing', () => assert.deepEqual(filesAgain, files));

    it('Glint passes before and after', () => {
      assert.deepEqual([errorsBefore, runChecker(checker, app).errors], [[], []]);
    });
  });
}

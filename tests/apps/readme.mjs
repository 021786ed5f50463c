// Pastes the README's examples into an app, as they stand.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';

import { parseErrors } from '../support/checkers.mjs';
import { blocksOf } from '../support/docs.mjs';
import { ROOT, writeFiles } from '../support/paths.mjs';
import { attempt } from '../support/run.mjs';
import { glintErrors } from './checks.mjs';

const FOLDER = 'app/components/readme';

function examplesFor({ strict }) {
  if (strict)
    return blocksOf('README.md', 'gts').map((code, index) => [`example-${index}.gts`, code]);

  const script = `import templateOnly from '@ember/component/template-only';
${blocksOf('README.md', 'ts').join('')}
export default templateOnly<{ Args: Args }>();`;
  return blocksOf('README.md', 'hbs').flatMap((code, index) => [
    [`example-${index}.hbs`, code],
    [`example-${index}.ts`, script],
  ]);
}

export async function assertReadmeIsTrue(app, scenario) {
  const examples = examplesFor(scenario);
  const paste = (edit) =>
    writeFiles(
      path.join(app, FOLDER),
      Object.fromEntries(examples.map(([name, code]) => [name, edit(code)])),
    );
  async function messagesWith(edit) {
    paste(edit);
    const { output } = await attempt(app, ['npx', scenario.glint]);
    return parseErrors(output).map(({ message }) => message);
  }

  try {
    paste(String);
    assert.deepEqual(await glintErrors(app, scenario), []);

    if (scenario.strict) {
      const [chain, arms] = await messagesWith((code) =>
        code.replace(/: Reaction\b/, ": (Reaction | { type: 'Gif' })"),
      );
      assert.equal(`${chain}\n`, blocksOf('README.md', 'text')[0]);
      assert.match(arms, /Missing arm for: Gif/);
      assert.match(fs.readFileSync(path.join(ROOT, 'README.md'), 'utf8'), /Missing arm for: Gif/);
    } else {
      const [misspelt] = await messagesWith((code) => code.replace('"Comment"', '"Coment"'));
      assert.match(misspelt, /"Coment"/);
    }
  } finally {
    fs.rmSync(path.join(app, FOLDER), { recursive: true });
  }
}

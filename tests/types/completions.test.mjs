import assert from 'node:assert/strict';
import path from 'node:path';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { after, describe, it } from 'node:test';

import { writeProject } from '../support/checkers.mjs';

const HEAD = `import { filterVariant, hasKey, isVariant, match } from 'ember-variants';
declare const shape: { type: 'circle'; radius: number } | { type: 'square' };
declare const auth: { role: 'admin' } | { role: 'guest' };
declare const other: { type: 'triangle' };
declare const shapes: (typeof shape)[];
`;

// `|` is the cursor.
const EXAMPLES = [
  ['{{isVariant shape "|"}}', ['circle', 'square']],
  ['{{isVariant shape "ci|"}}', ['circle', 'square']],
  ['{{isVariant shape "circle" "|"}}', ['circle', 'square']],
  ['{{isVariant auth "|" by="role"}}', ['admin', 'guest']],
  ['{{isVariant auth "admin" by="|"}}', ['role']],
  ['{{filterVariant shapes "|"}}', ['circle', 'square']],
  ['{{hasKey shape "|"}}', ['radius', 'type']],
  ['{{match auth by="|"}}', ['role']],
  [`isVariant(shape, '|')`, ['circle', 'square']],
  [`isVariant(shape, 'ci|')`, ['circle', 'square']],
  [`isVariant(auth, '|', { by: 'role' })`, ['admin', 'guest']],
  ['match(shape, { circle: 1, | })', ['square']],
  ['match(shape, { | })', ['circle', 'square', 'else', 'unforeseen']],
];

describe("completions from Glint's language server", async () => {
  const files = EXAMPLES.map(([example], index) => {
    const code = example.replace('|', '');
    return [
      `${index}.gts`,
      HEAD + (code.startsWith('{{') ? `<template>\n${code}</template>` : `\n${code}`),
    ];
  });
  const { root, folder } = writeProject('Glint 1 .gts', Object.fromEntries(files), {
    name: 'completions',
  });
  const glint = createRequire(path.join(root, 'package.json'))('@glint/core');
  const { languageServer, shutdown } = glint.analyzeProject(folder);
  after(shutdown);

  for (const [index, [example, expected]] of EXAMPLES.entries()) {
    it(example, () => {
      const uri = pathToFileURL(path.join(folder, `${index}.gts`)).href;
      const position = { line: HEAD.split('\n').length, character: example.indexOf('|') };
      const labels = (languageServer.getCompletions(uri, position) ?? []).map(({ label }) =>
        label.replace(/['"?]/g, ''),
      );

      for (const label of expected) assert.ok(labels.includes(label), `no ${label} in: ${labels}`);
      assert.ok(!labels.includes('triangle'), 'offers a tag of another union');
    });
  }
});

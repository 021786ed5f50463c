// No source file imports another in a circle, even for types alone.

import assert from 'node:assert/strict';
import path from 'node:path';
import { it } from 'node:test';

import ts from 'typescript';

import { readFiles, ROOT } from '../support/paths.mjs';

/** For each file, those among them that it imports. */
function importsAmong(files) {
  const entries = Object.entries(files).map(([file, text]) => [
    file,
    ts
      .preProcessFile(text)
      .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => path.join(file, '..', fileName.replace(/\.mjs$/, '.mts'))),
  ]);
  return new Map(entries);
}

function circlesIn(imports) {
  const circles = [];
  const done = new Set();

  function visit(file, trail) {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(' > '));
    if (trail.includes(file) || done.has(file)) return;

    for (const next of imports.get(file) ?? []) visit(next, [...trail, file]);
    done.add(file);
  }
  for (const file of imports.keys()) visit(file, []);
  return circles;
}

for (const folder of ['addon', 'tooling']) {
  it(`no files of ${folder} import each other in a circle`, () => {
    const imports = importsAmong(readFiles(path.join(ROOT, folder)));
    const targets = [...imports.values()].flat();

    assert.ok(targets.length > imports.size && targets.every((file) => imports.has(file)));
    assert.deepEqual(circlesIn(imports), []);
  });
}

it('a circle through a type and a re-export is found', () => {
  const files = {
    'a.mts': "import type { B } from './in/b.mjs';",
    'in/b.mts': "export { a } from '../a.mjs';",
  };
  assert.deepEqual(circlesIn(importsAmong(files)), ['a.mts > in/b.mts > a.mts']);
});

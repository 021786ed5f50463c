import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const ROOT = path.resolve(import.meta.dirname, '../..');
export const BIN = path.join(ROOT, 'dist/tooling/check/bin.mjs');

// Outside the checkout, so that nothing there can resolve our own node_modules.
export const SCRATCH = path.join(
  fs.realpathSync(os.tmpdir()),
  `ember-variants-${createHash('sha1').update(ROOT).digest('hex').slice(0, 8)}`,
);

export function emptyFolder(name) {
  const folder = path.join(SCRATCH, name);
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  return folder;
}

/** Writes `{ 'a/b.txt': 'text' }` under a folder. */
export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
  }
}

/** Reads the files under a folder as `{ 'a/b.txt': 'text' }`. */
export function readFiles(folder) {
  return Object.fromEntries(
    fs
      .readdirSync(folder, { recursive: true })
      .filter((name) => fs.statSync(path.join(folder, name)).isFile())
      .sort()
      .map((name) => [name, fs.readFileSync(path.join(folder, name), 'utf8')]),
  );
}

// The working tree, in the forms that a user can install.

import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

import { emptyFolder, ROOT } from '../support/paths.mjs';
import { run } from '../support/run.mjs';

export async function tarball() {
  const folder = emptyFolder('tarball');
  await run(ROOT, ['npm', 'pack', '--pack-destination', folder]);
  return path.join(folder, fs.readdirSync(folder)[0]);
}

/** A repository of the files that git would take, committed or not. Nothing in it is built. */
export async function gitUrl() {
  const folder = emptyFolder('repository');
  const listing = await run(ROOT, [
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  ]);

  for (const file of listing.split('\0').filter(Boolean)) {
    if (fs.existsSync(path.join(ROOT, file)))
      fs.cpSync(path.join(ROOT, file), path.join(folder, file));
  }
  await run(folder, ['git', 'init']);
  await run(folder, ['git', 'add', '.']);
  await run(folder, [
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '--no-gpg-sign',
    '-m',
    'Test',
  ]);
  return `git+${pathToFileURL(folder)}`;
}

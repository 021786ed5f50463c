// Whatever the tests install comes from a lock file. LOCKS=folder takes another set of them.

import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

import { readFiles, ROOT, writeFiles } from './paths.mjs';
import { ENV } from './run.mjs';

export const LOCKS = path.resolve(ROOT, process.env.LOCKS ?? 'tests/locks');
export const PNPM = path.join(ROOT, 'node_modules/.bin/pnpm');

/** Copies a manifest and its lock file to a folder, and gives the command that installs them. */
export function copyLock(name, folder) {
  writeFiles(folder, readFiles(path.join(LOCKS, name)));
  return fs.existsSync(path.join(LOCKS, name, 'pnpm-lock.yaml'))
    ? [PNPM, 'install', '--frozen-lockfile']
    : ['npm', 'ci', '--prefer-offline', '--no-audit', '--no-fund'];
}

/** Installs a lock file in a folder, unless that is what the folder holds. */
export function installOnce(name, folder, flags) {
  const lock = fs.readFileSync(path.join(LOCKS, name, 'package-lock.json'), 'utf8');
  const stamp = path.join(folder, 'node_modules/.installed');
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === lock) return;

  const [command, ...args] = copyLock(name, folder);
  execFileSync(command, [...args, ...flags], { cwd: folder, env: ENV, stdio: 'pipe' });
  fs.writeFileSync(stamp, lock);
}

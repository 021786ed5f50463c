// A project as it was at the base of `--since`.

import { CannotCheck } from '../cannot-check.mjs';
import { configOn, type Project } from '../config/project.mjs';
import type { Config } from '../config/tsconfig.mjs';
import { withTexts, type Disk, type Texts } from '../files/disk.mjs';
import { manifestOf } from '../files/packages.mjs';
import { folderOf, isInstalled, isWithin } from '../files/paths.mjs';
import { Snapshot } from '../program/snapshot.mjs';
import { findRenames } from './renames.mjs';

export interface Past {
  snapshot: Snapshot;
  /** The name that a file of today had then. */
  formerName: (file: string) => string;
  /** The folders of packages whose changes the project does not see, since it reads their builds. */
  builtPackages: string[];
}

/** Gives `undefined` if nothing has changed. */
export function pastOf(now: Snapshot, atBase: Texts): Past | undefined {
  const { project, request } = now;
  const { disk } = project;
  const plain = (text: string | undefined): string | undefined => text?.replaceAll('\r\n', '\n');
  const changed = new Map(
    [...atBase].filter(([file, text]) => plain(text) !== plain(disk.read(file))),
  );
  if (changed.size === 0) return undefined;

  const added = [...now.files.keys()].filter((file) => {
    const real = disk.realPath(file);
    return changed.has(real) && changed.get(real) === undefined;
  });
  const deleted = [...changed].flatMap(([file, text]): [string, string][] =>
    text !== undefined && !disk.isFile(file) ? [[file, text]] : [],
  );
  const renames = findRenames(
    added.map((file) => [file, disk.read(file) ?? '']),
    deleted,
  );
  const formerName = (file: string): string => renames.get(file) ?? file;

  const oldDisk = withTexts(disk, changed);
  const config = configAt(project, oldDisk);
  const hasSameOptions = JSON.stringify(config.options) === JSON.stringify(project.config.options);
  const hasSameFiles = [...changed].every(
    ([file, text]) => text !== undefined && disk.isFile(file) && !file.endsWith('.json'),
  );

  // A template that was moved in from outside the config is judged as it was all the same.
  const moved = [...renames.values()].map((file) => project.glint.scriptFor(oldDisk, file));
  const wanted = new Set([...now.files.keys()].map(formerName));
  const snapshot = new Snapshot(
    { ...project, disk: oldDisk, config: { ...config, scripts: [...config.scripts, ...moved] } },
    { ...request, isWanted: (file) => wanted.has(file) },
    hasSameOptions ? { modules: now.modules, ...(hasSameFiles && { resolver: now.resolver }) } : {},
  );
  return { snapshot, formerName, builtPackages: builtPackages(now, [...changed.keys()]) };
}

// A config that was not there, or did not parse, is taken as it is now.
function configAt(project: Project, oldDisk: Disk): Config {
  try {
    return configOn(project, oldDisk, oldDisk);
  } catch (error) {
    if (error instanceof CannotCheck) return configOn(project, project.disk, oldDisk);
    throw error;
  }
}

function builtPackages({ project, program }: Snapshot, changed: string[]): string[] {
  const { root, disk } = project;
  const read = program.getSourceFiles().map(({ fileName }) => disk.realPath(fileName));
  const sources = changed.filter((file) => /(?<!\.d)\.g?ts$/.test(file) && !isWithin(file, [root]));
  const manifests = [...new Set(sources.map(folderOf))].map(manifestOf);

  const built = manifests.filter(({ folder, name }) => {
    const isCopy = (file: string): boolean => file.includes(`/node_modules/${name}/`);
    const isInside = (file: string): boolean =>
      isWithin(file, [folder]) && !isInstalled(file.slice(folder.length));
    const own = read.filter((file) => isCopy(file) || isInside(file));
    return (
      !isWithin(root, [folder]) &&
      own.length > 0 &&
      own.every((file) => file.endsWith('.d.ts') && !changed.includes(file))
    );
  });
  return [...new Set(built.map(({ folder }) => folder))];
}

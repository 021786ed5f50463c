// A project as it was at the base of `--since`, under the paths that it had then.

import path from 'node:path';

import { CannotCheck } from '../cannot-check.mjs';
import { configOn, type Project } from '../config/project.mjs';
import { configIn, resolvesAsNode, type Config } from '../config/tsconfig.mjs';
import type { Disk } from '../files/disk.mjs';
import { placeAtBase, placeToday } from '../files/moves.mjs';
import { folderOf, isTemplateFile, isWithin, upwardsFrom } from '../files/paths.mjs';
import { Snapshot } from '../program/snapshot.mjs';
import type { Changes } from './changes.mjs';

/** Where the base is read from. */
export interface Source {
  disk: Disk;
  /** Whether it is today's disk, but for the files that git lists as changed. */
  differsOnlyInGit: boolean;
}

/** The snapshot has these files of today as they were, and each file that has changed. */
export function snapshotAtBase(
  now: Snapshot,
  changes: Changes,
  files: string[],
  { disk: oldDisk, differsOnlyInGit }: Source,
): Snapshot {
  const { project, request } = now;
  const { disk, glint } = project;
  const { texts, moves } = changes;
  const isAdded = (file: string): boolean => !oldDisk.isFile(placeAtBase(moves, file));

  // A new file may have been moved in from outside the config, and is judged as it was all the same.
  const deleted = [...texts.keys()].filter((file) => oldDisk.isFile(file) && !disk.isFile(file));
  const strays = deleted.filter((file) => placeToday(moves, file) === file);
  const gone = files.some(isAdded) ? strays.filter(isTemplateFile).filter(glint.reads) : [];

  // A new package has no config at the base. Its templates are read by the one that they had there.
  const ownConfig = placeAtBase(moves, project.config.file);
  const isNewPackage = isAdded(project.config.file) && files.every(isAdded);
  const lender = isNewPackage ? configOfLikest(gone, files, oldDisk, changes.top) : undefined;
  const config = withWorkingResolution(project, configAt(project, lender ?? ownConfig, oldDisk));

  const wanted = new Set(files.map((file) => placeAtBase(moves, file)));
  const moved = deleted.filter((file) => wanted.has(file));
  const scripts = [
    ...config.scripts,
    ...[...moved, ...gone].map((file) => glint.scriptFor(oldDisk, file)),
  ];
  changes.preload(
    [...now.moduleFiles, ...scripts, ...gone, ...config.templateFiles]
      .map(disk.realPath)
      .map((file) => placeAtBase(moves, file)),
  );

  // What the lender has kept is its own, and no decision of the new package came from there.
  const isWanted = (file: string): boolean =>
    lender ? gone.includes(file) : wanted.has(file) || texts.has(disk.realPath(file));
  const hasSameOptions = JSON.stringify(config.options) === JSON.stringify(project.config.options);
  const hasSameFiles =
    differsOnlyInGit &&
    deleted.length === 0 &&
    ![...texts.keys()].some((file) => isAdded(file) || file.endsWith('.json'));
  return new Snapshot(
    { ...project, root: folderOf(config.file), disk: oldDisk, config: { ...config, scripts } },
    { ...request, isWanted, isCompared: isWanted },
    hasSameOptions ? { modules: now.modules, ...(hasSameFiles && { resolver: now.resolver }) } : {},
  );
}

/** The config above a template that is gone. One that has the name of a file of today comes first. */
function configOfLikest(
  gone: string[],
  files: string[],
  oldDisk: Disk,
  top: string,
): string | undefined {
  const names = new Set(files.map((file) => path.parse(file).name));
  return [...gone.filter((file) => names.has(path.parse(file).name)), ...gone]
    .flatMap((file) => upwardsFrom(folderOf(file)))
    .filter((folder) => isWithin(folder, [top]))
    .map((folder) => configIn(oldDisk, folder))
    .find(Boolean);
}

// A config that was not there, or did not parse, is taken as it is now.
function configAt(project: Project, file: string, oldDisk: Disk): Config {
  try {
    return configOn({ ...project, config: { ...project.config, file } }, oldDisk, oldDisk);
  } catch (error) {
    if (error instanceof CannotCheck) return configOn(project, project.disk, oldDisk);
    throw error;
  }
}

/**
 * Under Node's resolution, Glint 2 gives no block parameter a type. If the change leaves that, as our
 * warning advises, the base is read in the new way too. So an old gap stays old, and a new member is seen.
 */
function withWorkingResolution({ ts, config: now }: Project, before: Config): Config {
  if (!resolvesAsNode(ts, before) || resolvesAsNode(ts, now)) return before;

  const { module, moduleResolution } = now.options;
  return { ...before, options: { ...before.options, module, moduleResolution } };
}

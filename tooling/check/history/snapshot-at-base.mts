// A project as it was at the base of `--since`.

import { CannotCheck } from '../cannot-check.mjs';
import { configOn, type Project } from '../config/project.mjs';
import { resolvesAsNode, type Config } from '../config/tsconfig.mjs';
import type { Disk } from '../files/disk.mjs';
import { isTemplateFile } from '../files/paths.mjs';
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
  const { texts } = changes;
  const config = withWorkingResolution(project, configAt(project, oldDisk));
  const isAdded = (file: string): boolean => !oldDisk.isFile(file);

  // A new file may have been moved in from outside the config, and is judged as it was all the same.
  const deleted = [...texts.keys()].filter((file) => oldDisk.isFile(file) && !disk.isFile(file));
  const gone = files.some(isAdded) ? deleted.filter(isTemplateFile).filter(glint.reads) : [];
  const scripts = [...config.scripts, ...gone.map((file) => glint.scriptFor(oldDisk, file))];
  changes.preload(
    [...now.moduleFiles, ...scripts, ...gone, ...config.templateFiles].map(disk.realPath),
  );

  const hasSameOptions = JSON.stringify(config.options) === JSON.stringify(project.config.options);
  const hasSameFiles =
    differsOnlyInGit &&
    deleted.length === 0 &&
    ![...texts.keys()].some((file) => isAdded(file) || file.endsWith('.json'));
  const wanted = new Set(files);
  const isWanted = (file: string): boolean => wanted.has(file) || texts.has(disk.realPath(file));
  return new Snapshot(
    { ...project, disk: oldDisk, config: { ...config, scripts } },
    { ...request, isWanted, isCompared: isWanted },
    hasSameOptions ? { modules: now.modules, ...(hasSameFiles && { resolver: now.resolver }) } : {},
  );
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

/**
 * Under Node's resolution, Glint 2 gives no block parameter a type. If the change leaves that, as our
 * warning advises, the base is read in the new way too. So an old gap stays old, and a new member is seen.
 */
function withWorkingResolution({ ts, config: now }: Project, before: Config): Config {
  if (!resolvesAsNode(ts, before) || resolvesAsNode(ts, now)) return before;

  const { module, moduleResolution } = now.options;
  return { ...before, options: { ...before.options, module, moduleResolution } };
}

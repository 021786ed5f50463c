// An app or a package: its tsconfig.json, with the TypeScript and the Glint that it has.

import { CannotCheck } from '../cannot-check.mjs';
import type { Disk } from './disk.mjs';
import type { Glint } from './glint/adapter.mjs';
import { installedGlints, loadGlint, NoGlint } from './glint/load.mjs';
import { absolute, folderOf, shown } from './paths.mjs';
import { readConfig, refusal, type Config } from './tsconfig.mjs';
import { loadTypeScript, type Compiler, type TypeScript } from './typescript.mjs';

export interface Project {
  root: string;
  ts: TypeScript;
  glint: Glint;
  config: Config;
  disk: Disk;
  /** Whether another config led to it, so that it need not have a template. */
  isReferred: boolean;
}

/** A config that is referred to, or lies on the way up from a path, and that Glint does not read. */
export interface Unread {
  config: Config;
  refusal: CannotCheck;
}

/** The project of a config. One that has references and no template stands for those that it refers to. */
export async function openProjects(
  disk: Disk,
  file: string,
  seen = new Set<string>(),
): Promise<(Project | Unread)[]> {
  if (seen.has(file)) return [];
  const isReferred = seen.size > 0;
  seen.add(file);

  const compiler = compilerFor(file);
  const { ts } = compiler;
  const read = (one: string): Config => readConfig(ts, one, { settings: disk, files: disk });
  const config = read(file);

  if (config.templateFiles.length === 0 && config.references.length > 0) {
    const found = [];
    for (const reference of config.references) {
      if (!disk.isFile(reference))
        throw new CannotCheck(`${shown(file)} refers to ${shown(reference)}, which is not there.`);
      found.push(...(await openProjects(disk, disk.realPath(reference), seen)));
    }
    return found;
  }

  // Glint takes its settings from tsconfig.json, even when it is told to check a config beside that.
  const main = absolute(file, '../tsconfig.json');
  const settings = { ...(main !== file && disk.isFile(main) && read(main).glint), ...config.glint };
  try {
    const glint = await loadGlint(compiler, { ...config, glint: settings });
    const [fault] = glint.isTsc ? config.faults : [];
    if (fault) throw refusal(ts, shown(file), fault);

    const project = { root: folderOf(file), ts, glint, config, disk, isReferred };
    return [{ ...project, config: configOn(project, disk, disk) }];
  } catch (error) {
    if (error instanceof NoGlint) return [{ config, refusal: error }];
    throw error;
  }
}

/** A project's config as `settings` has it, with the files that it takes in from `files`. */
export function configOn({ ts, glint, config }: Project, settings: Disk, files: Disk): Config {
  const scriptFor = (file: string): string => glint.scriptFor(files, file);
  return readConfig(ts, config.file, { settings, files, scriptFor });
}

// The root of a monorepo may have no TypeScript, and needs one only to read its references.
function compilerFor(file: string): Compiler {
  const compiler = loadTypeScript(folderOf(file));
  if (compiler) return compiler;

  installedGlints(file);
  throw new CannotCheck('TypeScript is not installed. Run: npm install --save-dev typescript');
}

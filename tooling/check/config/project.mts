// An app or a package: its tsconfig.json, with the TypeScript and the Glint that it has.

import { CannotCheck } from '../cannot-check.mjs';
import { attempt, type Disk } from '../files/disk.mjs';
import { absolute, folderOf, shown } from '../files/paths.mjs';
import type { Glint } from '../glint/adapter.mjs';
import { glintsAt, installedGlints, loadGlint, NoGlint, tooOld } from './find-glint.mjs';
import { configsBelow, readConfig, refusal, type Config } from './tsconfig.mjs';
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

/** What some configs came to. */
export interface Opened {
  projects: Project[];
  /** Those that Glint is not set up for, which may be as the app wants it. */
  unread: { file: string; templateFiles: string[]; reason: string }[];
  failures: string[];
}

export const NOTHING: Opened = { projects: [], unread: [], failures: [] };

export function together(all: Opened[]): Opened {
  const projects = new Map(all.flatMap((one) => one.projects).map((one) => [one.config.file, one]));
  return {
    projects: [...projects.values()],
    unread: [...new Set(all.flatMap(({ unread }) => unread))],
    failures: [...new Set(all.flatMap(({ failures }) => failures))],
  };
}

/** The project of a config. One that has references and no template stands for those that it refers to. */
export async function openConfig(disk: Disk, file: string, seen: string[] = []): Promise<Opened> {
  let templateFiles: string[] = [];
  try {
    const config = readPlainly(disk, file);
    const { references, glint } = config;
    templateFiles = config.templateFiles;

    if (templateFiles.length === 0 && references.length > 0) {
      const all: Opened[] = [];
      for (const reference of references.map(disk.realPath).filter((one) => !seen.includes(one))) {
        const failures = [`${shown(file)} refers to ${shown(reference)}, which is not there.`];
        all.push(
          disk.isFile(reference)
            ? await openConfig(disk, reference, [...seen, file])
            : { ...NOTHING, failures },
        );
      }
      return together(all);
    }

    const isReferred = seen.length > 0;
    if (isReferred && templateFiles.length === 0 && !glint['environment']) return NOTHING;
    return { ...NOTHING, projects: [await openProject(disk, config, isReferred)] };
  } catch (error) {
    if (!(error instanceof CannotCheck)) throw error;
    return error instanceof NoGlint
      ? { ...NOTHING, unread: [{ file, templateFiles, reason: error.message }] }
      : { ...NOTHING, failures: error.reasons };
  }
}

/** A project's config as `settings` has it, with the files that it takes in from `files`. */
export function configOn({ ts, glint, config }: Project, settings: Disk, files: Disk): Config {
  const scriptFor = (file: string): string => glint.scriptFor(files, file);
  return readConfig(ts, config.file, { settings, files, scriptFor });
}

/** The configs that a project refers to, at any depth. */
export function referencesOf(project: Project): Config[] {
  const { disk, config } = project;
  const found: Config[] = [];
  const files = new Set(config.references.map(disk.realPath));
  for (const file of files) {
    // Glint 1 runs though one is missing or broken.
    const referred = attempt(() =>
      configOn({ ...project, config: { ...config, file } }, disk, disk),
    );
    if (!referred) continue;

    found.push(referred);
    for (const next of referred.references) files.add(disk.realPath(next));
  }
  return found;
}

async function openProject(disk: Disk, config: Config, isReferred: boolean): Promise<Project> {
  const root = folderOf(config.file);
  const compiler = compilerAt(root) ?? refuseForNoTypeScript(config.file);

  // Glint takes its settings from tsconfig.json, even when it is told to check a config beside that.
  const main = absolute(root, 'tsconfig.json');
  const inherited = main !== config.file && disk.isFile(main) ? readPlainly(disk, main).glint : {};
  const glint = await loadGlint(compiler, { ...config, glint: { ...inherited, ...config.glint } });

  const [fault] = glint.isTsc ? config.faults : [];
  if (fault) throw refusal(compiler.ts, shown(config.file), fault);

  const project = { root, ts: compiler.ts, glint, config, disk, isReferred };
  return { ...project, config: configOn(project, disk, disk) };
}

/** Before Glint is known. The root of a monorepo may have to borrow a package's TypeScript for this. */
function readPlainly(disk: Disk, file: string): Config {
  let compiler = compilerAt(folderOf(file));
  for (const below of compiler ? [] : configsBelow(disk, folderOf(file)))
    compiler ??= compilerAt(folderOf(below));

  const { ts } = compiler ?? refuseForNoTypeScript(file);
  return readConfig(ts, file, { settings: disk, files: disk });
}

// An app whose Glint is too old as well is told of both, so that it upgrades once.
function compilerAt(root: string): Compiler | undefined {
  try {
    return loadTypeScript(root);
  } catch (error) {
    if (!(error instanceof CannotCheck)) throw error;
    throw new CannotCheck(...error.reasons, ...tooOld(glintsAt(root)));
  }
}

// An app that has no Glint either is told of that first.
function refuseForNoTypeScript(file: string): never {
  throw new CannotCheck(
    'TypeScript is not installed. Run: npm install --save-dev typescript',
    ...tooOld(installedGlints(file)),
  );
}

// From the paths and configs that were given, to the projects to read and the files to report on.

import { isWithin } from '../../templates/names.mjs';
import { CannotCheck } from '../cannot-check.mjs';
import { realDisk, type Disk } from './disk.mjs';
import { NoGlint } from './glint/load.mjs';
import { absolute, findUp, folderOf, isTemplateFile, shown } from './paths.mjs';
import { openProjects, type Project, type Unread } from './project.mjs';

const CONFIGS = ['tsconfig.json', 'jsconfig.json'];
const SCRIPT = /\.([cm]?[jt]s|g[jt]s|hbs)$/;

export interface Discovery {
  projects: Project[];
  /** The configs with templates that Glint is not set up for. */
  unread: Unread[];
  /** Why a config or a path could not be checked. */
  failures: string[];
  isWanted: (file: string) => boolean;
}

export async function discover(paths: string[], configs: string[]): Promise<Discovery> {
  const disk = realDisk();
  const places = paths.map((given) => placeOf(disk, given));
  const named = configs.map((given) => namedConfig(disk, given));

  const opened = new Map<string, (Project | Unread | CannotCheck)[]>();
  async function open(file: string): Promise<(Project | Unread | CannotCheck)[]> {
    const real = disk.realPath(file);
    const found = opened.get(real) ?? (await openProjects(disk, real).catch(asRefusal));
    opened.set(real, found);
    return found;
  }

  async function openWhole(file: string): Promise<(Project | Unread | CannotCheck)[]> {
    const found = await open(file);
    if (found.some((one) => !isUnread(one))) return found;

    const unread = found.filter(isUnread);
    const blamed = unread.find(({ config }) => config.templateFiles.length > 0) ?? unread[0];
    return [blamed?.refusal ?? new CannotCheck(`${shown(file)} takes in no templates.`)];
  }

  // A file belongs to the nearest config that takes it in. A folder may also have configs below it.
  async function openFor(place: string): Promise<(Project | Unread | CannotCheck)[]> {
    const isFile = disk.isFile(place);
    const starts = [place, disk.realPath(place)].map((one) => (isFile ? folderOf(one) : one));
    const holds = (one: Project | Unread): boolean => takesIn(disk, one, place);
    const refusals: CannotCheck[] = [];

    for (const file of [...starts, absolute('.')].flatMap((one) => findUp(one, CONFIGS))) {
      const found = await open(file);
      const holders = found.filter(isProject).filter(holds);
      if (holders.length > 0) return holders;

      const errors = found.filter((one) => one instanceof CannotCheck);
      const fatal = errors.find((one) => !(one instanceof NoGlint));
      if (fatal) return [fatal];
      refusals.push(
        ...errors,
        ...found
          .filter(isUnread)
          .filter(holds)
          .map((one) => one.refusal),
      );
    }

    if (isFile) return isTemplateFile(place) ? [refusals[0] ?? notTakenIn(place)] : [];
    const below = [];
    for (const file of configsBelow(disk, place)) below.push(...(await open(file)));
    const useful = below.filter((one) =>
      one instanceof CannotCheck ? !(one instanceof NoGlint) : holds(one),
    );
    return useful.some((one) => !isUnread(one)) ? useful : [refusals[0] ?? notTakenIn(place)];
  }

  const all: (Project | Unread | CannotCheck)[] = [];
  const wanted = places.filter((place) => !disk.isFile(place) || SCRIPT.test(place));
  if (named.length > 0 || places.length === 0) {
    for (const file of named.length > 0 ? named : [nearestConfig()])
      all.push(...(await openWhole(file)));

    const isHeld = (place: string): boolean =>
      all.some((one) => one instanceof CannotCheck || takesIn(disk, one, place));
    const needed = wanted.filter((place) => !disk.isFile(place) || isTemplateFile(place));
    all.push(...needed.filter((place) => !isHeld(place)).map(notTakenIn));
  } else {
    for (const place of wanted) all.push(...(await openFor(place)));
  }

  const projects = new Map(all.filter(isProject).map((one) => [one.config.file, one]));
  const realPlaces = places.map(disk.realPath);
  return {
    projects: [...projects.values()],
    unread: all.filter(isUnread),
    failures: [...new Set(all.flatMap((one) => (one instanceof CannotCheck ? one.message : [])))],
    isWanted: (file) =>
      places.length === 0 || isWithin(file, places) || isWithin(disk.realPath(file), realPlaces),
  };
}

function isProject(one: Project | Unread | CannotCheck): one is Project {
  return 'glint' in one;
}

function isUnread(one: Project | Unread | CannotCheck): one is Unread {
  return 'refusal' in one;
}

function asRefusal(error: unknown): [CannotCheck] {
  if (error instanceof CannotCheck) return [error];
  throw error;
}

/** Whether a config takes in a file, or a template under a folder. */
function takesIn(disk: Disk, one: Project | Unread, place: string): boolean {
  const real = disk.realPath(place);
  const isThere = (file: string): boolean =>
    isWithin(file, [place]) || isWithin(disk.realPath(file), [real]);
  if (one.config.templateFiles.some(isThere)) return true;
  if (!isProject(one)) return false;

  // A script may have a template in another folder, or an inline one.
  return one.config.scripts.filter(isThere).some((name) => {
    const { script = '', template } = one.glint.sourcesOf(disk, name) ?? {};
    const source = { filename: script, contents: disk.read(script) ?? '' };
    return template !== undefined || (script !== '' && one.glint.mayEmbed(source));
  });
}

function configsBelow(disk: Disk, folder: string): string[] {
  const folders = [...(disk.list(folder) ?? [])]
    .filter(([name, kind]) => kind === 'folder' && !/^(\.|node_modules$)/.test(name))
    .map(([name]) => `${folder}/${name}`)
    .filter((one) => folderOf(disk.realPath(one)) === disk.realPath(folder));

  return folders.flatMap((one) => configIn(disk, one) ?? configsBelow(disk, one));
}

function configIn(disk: Disk, folder: string): string | undefined {
  return CONFIGS.map((name) => `${folder}/${name}`).find(disk.isFile);
}

function placeOf(disk: Disk, given: string): string {
  const place = absolute(given);
  if (disk.isFile(place) || disk.isFolder(place)) return place;
  throw new CannotCheck(
    `There is no file or folder at ${given}. Check the path, or leave it out to check the whole app.`,
  );
}

function namedConfig(disk: Disk, given: string): string {
  const place = absolute(given);
  const file = disk.isFile(place) ? place : configIn(disk, place);
  if (file) return file;
  throw new CannotCheck(
    `There is no tsconfig.json at ${given}. Give --project the file, or its folder.`,
  );
}

function nearestConfig(): string {
  const [file] = findUp(absolute('.'), CONFIGS);
  if (file) return file;
  throw new CannotCheck(
    'There is no tsconfig.json in this folder or above it. Run this in your app, or name one with --project.',
  );
}

function notTakenIn(place: string): CannotCheck {
  return new CannotCheck(
    `${shown(place)} has no template that a tsconfig.json takes in. Check the path, or the "include" there.`,
  );
}

// From the paths and configs that were given, to the projects to read and the files to report on.

import { CannotCheck } from '../cannot-check.mjs';
import { realDisk, type Disk } from '../files/disk.mjs';
import { absolute, folderOf, isTemplateFile, isWithin, shown } from '../files/paths.mjs';
import { NOTHING, openConfig, together, type Opened, type Project } from './project.mjs';
import { configIn, configsAbove, configsBelow } from './tsconfig.mjs';

const SOURCE = /\.([cm]?[jt]s|g[jt]s|hbs)$/;

export interface Discovery extends Opened {
  isWanted: (file: string) => boolean;
  /** The folders and template files that were given, and that no config lists. An import may yet lead to one. */
  strays: string[];
}

type Open = (file: string) => Promise<Opened>;

export async function discover(paths: string[], configs: string[]): Promise<Discovery> {
  const disk = realDisk();
  const places = paths.map((given) => existingPath(disk, given));
  const named = configs.map((given) => namedConfig(disk, given));
  const sources = places.filter((place) => !disk.isFile(place) || SOURCE.test(place));

  const known = new Map<string, Promise<Opened>>();
  const open: Open = (given) => {
    const file = disk.realPath(given);
    const opening = known.get(file) ?? openConfig(disk, file);
    known.set(file, opening);
    return opening;
  };

  const all: Opened[] = [];
  if (named.length > 0) for (const file of named) all.push(await openWhole(open, file));
  else if (places.length > 0)
    for (const place of sources) all.push(await openFor(disk, open, place));
  else all.push(await openWhole(open, nearestConfig()));

  const opened = together(all);
  const realPlaces = places.map(disk.realPath);
  return {
    ...opened,
    // Of two that take in one file, the inner is the one that it was written for.
    projects: opened.projects.toSorted((a, b) => b.root.length - a.root.length),
    strays: sources
      .filter(
        (place) => opened.failures.length === 0 && (!disk.isFile(place) || isTemplateFile(place)),
      )
      .filter((place) => !opened.projects.some((project) => takesIn(project, place))),
    isWanted: (file) =>
      places.length === 0 || isWithin(file, places) || isWithin(disk.realPath(file), realPlaces),
  };
}

/** A config that was asked for must come to something. */
async function openWhole(open: Open, file: string): Promise<Opened> {
  const opened = await open(file);
  if (opened.projects.length + opened.failures.length > 0) return opened;

  const reason =
    opened.unread[0]?.reason ?? `No config that ${shown(file)} refers to takes in a template.`;
  return { ...NOTHING, failures: [reason] };
}

/** A path belongs to the nearest config that takes it in. A folder may have its configs below it. */
async function openFor(disk: Disk, open: Open, place: string): Promise<Opened> {
  const isFile = disk.isFile(place);
  const starts = [place, disk.realPath(place)].map((one) => (isFile ? folderOf(one) : one));
  const holding = (opened: Opened): Opened => ({
    projects: opened.projects.filter((project) => takesIn(project, place)),
    unread: opened.unread.filter(({ templateFiles }) =>
      templateFiles.some((one) => isAt(disk, one, place)),
    ),
    failures: opened.failures,
  });

  const above: Opened[] = [];
  for (const file of [...starts, absolute('.')].flatMap(configsAbove)) {
    const opened = await open(file);
    const { projects, failures } = holding(opened);
    if (projects.length + failures.length > 0) return holding(opened);
    above.push(opened);
  }
  if (isFile && !isTemplateFile(place)) return NOTHING;

  const below: Opened[] = [];
  for (const file of isFile ? [] : configsBelow(disk, place)) below.push(await open(file));
  const found = holding(together(below));
  if (found.projects.length + found.failures.length > 0) return found;

  // With none, the nearest project may still import it. Otherwise, what lacks is Glint.
  const { projects, unread } = together([...above, ...below]);
  if (projects.length > 0) return { ...NOTHING, projects: projects.slice(0, 1) };
  return { ...NOTHING, failures: unread.slice(0, 1).map(({ reason }) => reason) };
}

/** Whether a project lists a template at a path, or a script that has one. */
function takesIn({ config, glint, disk }: Project, place: string): boolean {
  const isThere = (file: string): boolean => isAt(disk, file, place);
  if (config.templateFiles.some(isThere)) return true;

  return config.scripts.filter(isThere).some((name) => {
    const sources = glint.sourcesOf(disk, name);
    if (!sources || sources.template) return sources !== undefined;
    return glint.mayEmbed({ filename: sources.script, contents: disk.read(sources.script) ?? '' });
  });
}

function isAt(disk: Disk, file: string, place: string): boolean {
  return isWithin(file, [place]) || isWithin(disk.realPath(file), [disk.realPath(place)]);
}

function existingPath(disk: Disk, given: string): string {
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
  const [file] = configsAbove(absolute('.'));
  if (file) return file;
  throw new CannotCheck(
    'There is no tsconfig.json in this folder or above it. Run this in your app, name one with --project, or name a folder of packages.',
  );
}

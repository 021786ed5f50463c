// Refuses a base checkout whose types are not those of the base, since a new member would pass there.

import { CannotCheck } from './cannot-check.mjs';
import type { Project } from './config/project.mjs';
import { checkoutDisk } from './files/checkout-disk.mjs';
import { isInstalled, isWithin, shown, upwardsFrom } from './files/paths.mjs';
import type { Changes } from './history/changes.mjs';
import { isMissingAtBase } from './history/missing-imports.mjs';
import type { Judged } from './judge-files.mjs';
import { isSubject } from './judge/lost-pasts.mjs';
import type { ImportOfSubject } from './judge/lost-subjects.mjs';
import { filesBehind } from './judge/unseen-tags.mjs';
import { once } from './memoized.mjs';
import type { Snapshot } from './program/snapshot.mjs';
import type { BrokenImport } from './types/lost-types.mjs';

/** A project at one moment, and what was found in each of its files. */
export interface Side {
  snapshot: Snapshot;
  judged: ReadonlyMap<string, Judged>;
}

/** A sparse checkout may lack files of its commit, and their decisions would then look new. */
export function requireFiles(
  { snapshot }: Side,
  files: string[],
  changes: Changes,
  checkout: string,
): void {
  const { disk, config } = snapshot.project;
  const base = checkoutDisk(disk, changes.top, checkout);
  const missing = [...files, config.file]
    .map(disk.realPath)
    .find((file) => !base.isFile(file) && changes.isWatched(file) && !changes.paths.includes(file));
  if (!missing) return;

  throw new CannotCheck(
    `The base checkout ${shown(checkout)} lacks ${shown(missing, changes.top)}, which its commit has. Check out all of its files and submodules, and run this again.`,
  );
}

/** What can be told before the base is read: it has packages, and they are not today's. */
export function requireOwnPackages(today: Side, { top }: Changes, checkout: string): void {
  const { project } = today.snapshot;
  const { disk, config } = project;
  const base = checkoutDisk(disk, top, checkout);
  const folders = packageFoldersOf(project, top);

  // To follow a link into today's tree throws.
  const theirs = folders.filter(base.isFolder).map(base.realPath);
  const hasGlint = folders.some((one) => disk.isFolder(`${one}/@glint`));
  if (theirs.length === 0 && hasGlint && base.isFile(config.file))
    throw unprepared(checkout, `it has no node_modules for ${shown(config.file)}`);

  const shared = [checkout, ...theirs.filter((one) => !isWithin(one, [top]))].filter((one) =>
    folders.some((own) => isWithin(disk.realPath(own), [one])),
  );
  const decisions = [...today.judged.values()].flatMap((one) => one.decisions);
  const files = shared.length > 0 ? decisions.flatMap(filesBehind) : [];
  const file = files.find((one) => isWithin(one, shared));
  if (!file) return;

  throw new CannotCheck(
    `The base checkout ${shown(checkout)} and today's tree share one node_modules through a link, so a new member of ${shown(file)} would look old. Remove that link, and install the packages in each tree.`,
  );
}

/** No subject of the base may lack its type for want of an install, a generator or a build. */
export function requireImports(today: Side, past: Side, changes: Changes, checkout: string): void {
  const brokenIn = ({ judged }: Side): ImportOfSubject[] =>
    [...judged.values()].flatMap((one) => one.brokenImports());
  const brokenToday = once(() => brokenIn(today));
  const isStillBroken = ({ cause }: BrokenImport): boolean =>
    brokenToday().some((one) => one.cause === cause);

  const missing = brokenIn(past).find(
    (one) => isMissingAtBase(today.snapshot, past.snapshot, changes, one) && !isStillBroken(one),
  );
  if (missing)
    throw unprepared(checkout, `${missing.subject} has no type there, since ${missing.cause}`);
}

/** A generator may also declare a global type, which is missing with no import to show it. */
export function requireGlobals(today: Side, past: Side, changes: Changes, checkout: string): void {
  const isMissing = (file: string): boolean =>
    !isInstalled(file) &&
    !changes.isWatched(today.snapshot.project.disk.realPath(file)) &&
    !past.snapshot.project.disk.isFile(file);

  for (const [file, { lost, brokenImports }] of past.judged) {
    for (const one of lost) {
      if (brokenImports().some(({ subject }) => subject === one.subject)) continue;

      const missing = (today.judged.get(file)?.decisions ?? [])
        .filter(({ site }) => isSubject(one, site.subject.text))
        .flatMap(filesBehind)
        .find(isMissing);
      if (missing)
        throw unprepared(
          checkout,
          `${one.subject} has no type there, since it lacks ${shown(missing)}`,
        );
    }
  }
}

/** Each `node_modules` that a project could have inside its repository. */
function packageFoldersOf({ root }: Project, top: string): string[] {
  return upwardsFrom(root)
    .filter((folder) => isWithin(folder, [top]))
    .map((folder) => `${folder}/node_modules`);
}

function unprepared(checkout: string, sign: string): CannotCheck {
  return new CannotCheck(
    `The base checkout ${shown(checkout)} is not installed, generated or built: ${sign}. Prepare it as you do today's tree, with its submodules, and run this again.`,
  );
}

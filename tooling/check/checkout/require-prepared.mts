// Refuses a base checkout whose types are not those of the base, since a new member would pass there.

import { CannotCheck } from '../cannot-check.mjs';
import { placeAtBase, placeToday } from '../files/moves.mjs';
import { folderOf, isInstalled, isWithin, shown, upwardsFrom } from '../files/paths.mjs';
import type { Changes } from '../history/changes.mjs';
import type { Side } from '../judge-files.mjs';
import { isSubject } from '../judge/lost-at-base.mjs';
import type { ImportOfSubject } from '../judge/lost-subjects.mjs';
import { filesBehind } from '../judge/unseen-tags.mjs';
import { untypedAtBase } from '../judge/untyped-at-base.mjs';
import { once } from '../memoized.mjs';
import { shortened } from '../report/words.mjs';
import { isSameImport, type BrokenImport } from '../types/lost-types.mjs';
import type { CheckoutDisk } from './checkout-disk.mjs';
import { isMissingAtBase } from './missing-imports.mjs';
import { missingPackages } from './installed-packages.mjs';

interface Checkout {
  folder: string;
  disk: CheckoutDisk;
  changes: Changes;
}

/** What can be told before the base is read. `files` are those of today that are to be compared. */
export function requireInstall(checkout: Checkout, today: Side, files: string[]): void {
  requireFiles(checkout, today, files);
  requireOwnPackages(checkout, today);
}

/** No subject of the base may lack its type for want of an install, a generator or a build. */
export function requireTypes(checkout: Checkout, today: Side, base: Side): void {
  requireNoLinkIntoToday(checkout);
  requireImports(checkout, today, base);
  requireGlobals(checkout, today, base);
  requirePackages(checkout, today, base);
}

/** A sparse checkout may lack files of its commit, and their decisions would then look new. */
function requireFiles({ folder, disk, changes }: Checkout, today: Side, files: string[]): void {
  const { project } = today.snapshot;
  const missing = [...files, project.config.file]
    .map(project.disk.realPath)
    .find((file) => !disk.isFile(file) && changes.isWatched(file) && !changes.paths.includes(file));
  if (!missing) return;

  throw new CannotCheck(
    `The base checkout ${shown(folder)} lacks ${shown(missing, changes.top)}, which its commit has. Check out all of its files and submodules, and run this again.`,
  );
}

/** It has packages, and they are not today's. */
function requireOwnPackages(checkout: Checkout, today: Side): void {
  const { folder, changes } = checkout;
  const { disk, config } = today.snapshot.project;
  const oldConfig = placeAtBase(changes.moves, config.file);
  const folders = packageFoldersOf(config.file, changes.top);

  const theirs = packageFoldersOf(oldConfig, changes.top)
    .filter(checkout.disk.list)
    .map(checkout.disk.realPath);
  requireNoLinkIntoToday(checkout);

  const hasGlint = folders.some((one) => disk.isFolder(`${one}/@glint`));
  if (theirs.length === 0 && hasGlint && checkout.disk.isFile(oldConfig))
    throw unprepared(checkout, `it has no node_modules for ${shown(oldConfig)}`);

  const shared = [folder, ...theirs.filter((one) => !isWithin(one, [changes.top]))].filter((one) =>
    folders.some((own) => isWithin(disk.realPath(own), [one])),
  );
  const decisions = [...today.judged.values()].flatMap((one) => one.decisions);
  const files = shared.length > 0 ? decisions.flatMap(filesBehind) : [];
  const file = files.find((one) => isWithin(one, shared));
  if (!file) return;

  throw new CannotCheck(
    `The base checkout ${shown(folder)} and today's tree share one node_modules through a link, so a new member of ${shown(file)} would look old. Remove that link, and install the packages in each tree.`,
  );
}

function requireNoLinkIntoToday({ folder, disk }: Checkout): void {
  const [link] = disk.linksIntoToday;
  if (!link) return;

  throw new CannotCheck(
    `The base checkout ${shown(folder)} has no files of its own at ${shown(link)}, which leads into today's tree. A new member there would look old. Remove that link, and install the packages in ${shown(folder)} itself.`,
  );
}

function requireImports(checkout: Checkout, today: Side, base: Side): void {
  const brokenIn = ({ judged }: Side): ImportOfSubject[] =>
    [...judged.values()].flatMap((one) => one.brokenImports());
  const brokenToday = once(() => brokenIn(today));
  const isStillBroken = (broken: BrokenImport): boolean => {
    const from = placeToday(checkout.changes.moves, broken.from);
    return brokenToday().some((one) => isSameImport(one, { ...broken, from }));
  };

  const missing = brokenIn(base).find(
    (one) =>
      isMissingAtBase(today.snapshot, base.snapshot, checkout.changes, one) && !isStillBroken(one),
  );
  if (missing)
    throw unprepared(checkout, `${missing.subject} has no type there, since ${missing.cause}`);
}

/** A generator may also declare a global type, which is missing with no import to show it. */
function requireGlobals(checkout: Checkout, today: Side, base: Side): void {
  const isMissing = (file: string): boolean =>
    !isInstalled(file) &&
    !checkout.changes.isWatched(today.snapshot.project.disk.realPath(file)) &&
    !base.snapshot.project.disk.isFile(placeAtBase(checkout.changes.moves, file));

  for (const [file, { lost, brokenImports }] of base.judged) {
    for (const one of lost) {
      if (brokenImports().some(({ subject }) => subject === one.subject)) continue;

      const missing = (today.judged.get(file)?.decisions ?? [])
        .filter(({ site }) => isSubject(one, site.subject))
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

/** A package may cost a subject its type with no import to show it, as `ember-source` does in `{{#each}}`. */
function requirePackages(checkout: Checkout, today: Side, base: Side): void {
  const missing = missingPackages(today.snapshot.project, base.snapshot.project, checkout.changes);
  if (missing.length === 0) return;

  const { isCompared } = today.snapshot.request;
  const decisions = [...today.judged.values()].flatMap((one) => one.decisions);
  const [lost] = untypedAtBase(base.judged, today.judged, decisions, isCompared);
  if (!lost) return;

  throw unprepared(
    checkout,
    `${lost.name} has no type there, and it lacks ${shortened(missing)}, which its package.json lists`,
  );
}

/** Each `node_modules` that the project of a config could have inside its repository. */
function packageFoldersOf(config: string, top: string): string[] {
  return upwardsFrom(folderOf(config))
    .filter((folder) => isWithin(folder, [top]))
    .map((folder) => `${folder}/node_modules`);
}

function unprepared({ folder }: Checkout, sign: string): CannotCheck {
  return new CannotCheck(
    `The base checkout ${shown(folder)} is not installed, generated or built: ${sign}. Prepare it as you do today's tree, with its submodules, and run this again.`,
  );
}

// Where Ember looks for a component that is named by a string.

import type TS from 'typescript';

import type { Disk } from './disk.mjs';
import { manifestOn } from './packages.mjs';
import { folderOf, isWithin, upwardsFrom } from './paths.mjs';

const EXTENSIONS = ['hbs', 'js', 'ts', 'gjs', 'gts'];

/** The parts of a project that this needs. */
interface Project {
  ts: typeof TS;
  disk: Disk;
  root: string;
}

/** Gives whether the app that a file is in has a component of some name. */
export function componentsFor(project: Project, file: string): (name: string) => boolean {
  const folders = appsOf(project, file);
  const apps = folders.map((app) => ({ app, pods: podFolderOf(project, app) }));

  // The innermost app gives its name to every module, those of an addon's `app` too.
  const [host = `${project.root}/app`] = folders.slice(1);
  const appName =
    settingOf(project, host, 'modulePrefix') ?? manifestOn(project.disk, folderOf(host)).name ?? '';

  // The resolver reads `extra_large` as `extra-large`. If there is no such module, it tries its whole name
  // with underscores. So `cup/extra_large.hbs` is found in the app `shop`, and not in `tea-shop`.
  const spellingsOf = (stem: string): string[] =>
    underscore(appName) === appName ? [stem, underscore(stem)] : [stem];

  return (name) =>
    apps
      .flatMap(({ app, pods }) =>
        stemsOf(name.replaceAll('_', '-'), pods)
          .flatMap(spellingsOf)
          .map((stem) => app + stem),
      )
      .some((stem) => EXTENSIONS.some((extension) => project.disk.isFile(`${stem}.${extension}`)));
}

/** `tea_shop/extra_large`, for `tea-shop/extraLarge`. */
function underscore(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|-|\s+/g, '_').toLowerCase();
}

/** The `app` folders that a file's names are looked up in. An engine or an in-repo addon has none. */
function appsOf({ disk, root }: Project, file: string): string[] {
  const inside = upwardsFrom(folderOf(file)).filter((one) => isWithin(one, [root]) && one !== root);

  // An addon's `tests/dummy/app` has its own components, and those of the addon's `app`.
  const apps = inside.filter((one) => one.endsWith('/app'));
  const isPackage = (folder: string): boolean =>
    disk.isFile(`${folder}/package.json`) || isWithin(file, [`${folder}/addon`]);
  const isInAnotherPackage = !isWithin(file, [root]) || inside.some(isPackage);
  return isInAnotherPackage && apps.length === 0 ? [] : [`${root}/app`, ...apps];
}

function stemsOf(name: string, pods: string): string[] {
  return [
    `/components/${name}`,
    `/components/${name}/index`,
    `/templates/components/${name}`,
    ...[`${pods}/${name}`, `${pods}/components/${name}`].flatMap((pod) => [
      `${pod}/component`,
      `${pod}/template`,
    ]),
  ];
}

/** `/pods`, for `podModulePrefix: 'my-app/pods'`. */
function podFolderOf(project: Project, app: string): string {
  return settingOf(project, app, 'podModulePrefix')?.replace(/^[^/]*/, '') ?? '';
}

/** A string in an app's config/environment.js. The compiler takes the comments out first. */
function settingOf({ ts, disk }: Project, app: string, key: string): string | undefined {
  const file = `${folderOf(app)}/config/environment.js`;
  const source = ts.createSourceFile(file, disk.read(file) ?? '', ts.ScriptTarget.Latest);
  const code = ts.createPrinter({ removeComments: true }).printFile(source);
  return new RegExp(`\\b${key}\\s*[:=]\\s*['"\`]([^'"\`]*)`).exec(code)?.[1];
}

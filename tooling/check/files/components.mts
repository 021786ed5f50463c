// Where Ember looks for a component that is named by a string.

import type TS from 'typescript';

import type { Disk } from './disk.mjs';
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
  const apps = appsOf(project, file).map((app) => ({ app, pods: podFolderOf(project, app) }));

  // The resolver reads `pull_request` as `pull-request`, and then looks for a file of either spelling.
  return (name) =>
    [name.replaceAll('_', '-'), name.replaceAll('-', '_')]
      .flatMap((one) =>
        apps.flatMap(({ app, pods }) => stemsOf(one, pods).map((stem) => app + stem)),
      )
      .some((stem) => EXTENSIONS.some((extension) => project.disk.isFile(`${stem}.${extension}`)));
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

/** `/pods`, for `podModulePrefix: 'my-app/pods'`. The compiler takes the comments out first. */
function podFolderOf({ ts, disk }: Project, app: string): string {
  const file = `${folderOf(app)}/config/environment.js`;
  const source = ts.createSourceFile(file, disk.read(file) ?? '', ts.ScriptTarget.Latest);
  const code = ts.createPrinter({ removeComments: true }).printFile(source);
  return /podModulePrefix\s*[:=]\s*['"`][^'"`/]*(\/[^'"`]+)/.exec(code)?.[1] ?? '';
}

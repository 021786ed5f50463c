// Where Ember looks for a component that is named by a string.

import type { Disk } from './disk.mjs';
import { folderOf, isWithin, upwardsFrom } from './paths.mjs';

const EXTENSIONS = ['hbs', 'js', 'ts', 'gjs', 'gts'];

/** Whether the app that a file is in has a component of this name. `root` is its project's folder. */
export function hasComponent(disk: Disk, root: string, file: string, name: string): boolean {
  // An addon's `tests/dummy/app` has its own components, and those of the addon's `app`.
  const apps = upwardsFrom(file).filter((one) => one.endsWith('/app') && isWithin(one, [root]));
  return [`${root}/app`, ...apps].some((app) => isComponentOf(disk, app, name));
}

function isComponentOf(disk: Disk, app: string, written: string): boolean {
  const environment = disk.read(`${folderOf(app)}/config/environment.js`) ?? '';
  const pods = /podModulePrefix\s*[:=]\s*['"`][^'"`/]*(\/[^'"`]+)/.exec(environment)?.[1] ?? '';

  // The resolver reads `pull_request` as `pull-request`.
  const name = written.replaceAll('_', '-');
  return [
    `/components/${name}`,
    `/components/${name}/index`,
    `/templates/components/${name}`,
    ...[`${pods}/${name}`, `${pods}/components/${name}`].flatMap((pod) => [
      `${pod}/component`,
      `${pod}/template`,
    ]),
  ].some((stem) => EXTENSIONS.some((extension) => disk.isFile(`${app}${stem}.${extension}`)));
}

// What an app must have before a fix is written into it, and what its users must have after.

import { ADDON } from '../../templates/names.mjs';
import { CannotCheck } from '../cannot-check.mjs';
import type { Project } from '../config/project.mjs';
import { isOlder } from '../config/typescript.mjs';
import { manifestOf } from '../files/packages.mjs';
import { folderOf, shown } from '../files/paths.mjs';
import type { Snapshot } from '../program/snapshot.mjs';
import { fileHidingAddon, hasAddon, unregistered } from '../types/helpers.mjs';
import type { TypedTemplate } from '../types/typed-template.mjs';
import type { Plan } from './plans.mjs';
import { isIntact } from './save.mjs';

export const NEEDS_STRICT_NULLS =
  '--fix needs strictNullChecks, without which a value that may be missing looks like one that may not. Turn it on in tsconfig.json.';

export function hasStrictNulls({ ts, config: { options } }: Project): boolean {
  return options.strictNullChecks ?? options.strict ?? !isOlder(ts.version, '6');
}

/** Throws unless the app can use the helpers that the plans would write. */
export function requireHelpers(snapshot: Snapshot, plans: Plan[]): void {
  const templates = plans.flatMap(({ finding, way, template }) =>
    finding && way(0) ? template : [],
  );
  if (
    templates.length > 0 &&
    !hasAddon(snapshot) &&
    !templates.some(({ file }) => hasAddon(snapshot, file))
  ) {
    throw new CannotCheck(
      `Nothing was fixed, since this app cannot import ${ADDON}. Install it in ${packageOf(snapshot.project.root)}, and run this again.`,
    );
  }

  const isLoose = templates.some(({ script }) => !script);
  const missing = isLoose ? unregistered(snapshot, ['is-variant', 'assert-never']) : [];
  if (missing.length > 0) {
    throw new CannotCheck(
      `Nothing was fixed, since Glint does not know ${missing.join(' or ')} as ours in .hbs files. ` +
        'Register the addon with `ember generate ember-variants`, which adds ember-variants/template-registry to your Glint registry.',
    );
  }
}

/** Why a template's file can take no fix. */
export function obstacleInFile(
  snapshot: Snapshot,
  { file, script }: TypedTemplate,
): string | undefined {
  const { project } = snapshot;
  if (!hasStrictNulls(project)) return NEEDS_STRICT_NULLS;
  if (!isIntact(file, project.disk.read(file) ?? ''))
    return 'The file is not UTF-8, so it is left alone. Save it as UTF-8.';

  const hider = fileHidingAddon(snapshot);
  if (hider)
    return `--fix cannot use is-variant and assert-never, since ${ADDON} means ${shown(hider)} here, which hides the package. Give that file another name, such as ${ADDON}-registry.d.ts.`;

  // If the app itself lacks the addon, `requireHelpers` says so once.
  const isLacking = script && hasAddon(snapshot) && !hasAddon(snapshot, file);
  return isLacking
    ? `Install ${ADDON} in ${packageOf(folderOf(file))}, and --fix can guard it.`
    : undefined;
}

/** For each published addon among these files whose users would not get our helpers. */
export function dependencyWarnings(files: string[]): string[] {
  const warnings = files.flatMap((file) => {
    const manifest = manifestOf(folderOf(file));
    const { folder, name, keywords, dependencies, peerDependencies } = manifest;
    const isAddon = keywords?.includes('ember-addon') || 'ember-addon' in manifest;
    const isPublished = isAddon && !manifest.private && name !== ADDON;
    const isShipped = !/^(tests|demo-app)\//.test(shown(file, folder));
    if (!isPublished || !isShipped || (dependencies?.[ADDON] ?? peerDependencies?.[ADDON]))
      return [];

    return `${name} is a published addon, and its templates now use ${ADDON}, which its users will not have. Move ${ADDON} to "dependencies" in ${shown(`${folder}/package.json`)}. Or undo this fix, and run \`check --since <ref> --allow unguarded\`, which needs no import.`;
  });
  return [...new Set(warnings)];
}

function packageOf(folder: string): string {
  const manifest = manifestOf(folder);
  return `${manifest.name ?? 'the package'} (${shown(`${manifest.folder}/package.json`)})`;
}

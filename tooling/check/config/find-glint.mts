// Finds the app's own Glint.

import { CannotCheck, firstLineOf } from '../cannot-check.mjs';
import { dependsOn, manifestOf, resolveFrom } from '../files/packages.mjs';
import { folderOf, shown } from '../files/paths.mjs';
import type { Glint } from '../glint/adapter.mjs';
import { probe, start } from '../glint/start.mjs';
import type { Config } from './tsconfig.mjs';
import { isOlder, type Compiler } from './typescript.mjs';

const [GLINT_1, GLINT_2] = ['@glint/core', '@glint/ember-tsc'];

/** Glint is neither installed nor turned on for a config, which may be as the app wants it. */
export class NoGlint extends CannotCheck {}

/** The checkers that a folder can load, each with its main file. */
export function glintsAt(root: string): Map<string, string> {
  return new Map(
    [GLINT_1, GLINT_2].flatMap((name) => {
      const entry = resolveFrom(root, name);
      return entry ? [[name, entry]] : [];
    }),
  );
}

/** A complaint about each of these checkers, unless one of them is new enough. */
export function tooOld(glints: Map<string, string>): string[] {
  const complaints = [...glints].flatMap(([name, entry]) => {
    const { version = '' } = manifestOf(folderOf(entry));
    const oldest = name === GLINT_1 ? '1.1' : '1.0';
    const complaint = `${name} ${version} is too old. The command needs ${oldest} or later.`;
    return isOlder(version, oldest) ? complaint : [];
  });
  return complaints.length === glints.size ? complaints : [];
}

/** As `glintsAt`, but it throws if there is none. */
export function installedGlints(configFile: string): Map<string, string> {
  const root = folderOf(configFile);
  const installed = glintsAt(root);
  if (installed.size > 0) return installed;

  const wanted = [GLINT_2, GLINT_1].find((name) => dependsOn(manifestOf(root), name));
  if (wanted) throw notInstalled(configFile, wanted);
  throw new NoGlint(
    `Glint is not installed for ${shown(configFile)}. Install ${GLINT_2} for .gts, or ${GLINT_1} and its environments for .hbs.`,
  );
}

export async function loadGlint(compiler: Compiler, config: Config): Promise<Glint> {
  const installed = installedGlints(config.file);
  const name = chooseGlint(config, installed);
  const entry = installed.get(name);
  if (!entry) throw notInstalled(config.file, name);
  if (name === GLINT_1 && !config.glint['environment']) {
    throw new NoGlint(
      `${shown(config.file)} does not turn Glint on. Add: "glint": { "environment": ["ember-loose"] }`,
    );
  }

  const [complaint] = tooOld(new Map([[name, entry]]));
  if (complaint) throw new CannotCheck(complaint);

  const title = `${name} ${manifestOf(folderOf(entry)).version}`;
  try {
    const glint = { title, ...(await start(compiler, config, name === GLINT_1 ? 1 : 2, entry)) };
    probe(glint, folderOf(config.file));
    return glint;
  } catch (error) {
    const cause = firstLineOf(error).replace(/\.$/, '');
    throw new CannotCheck(
      error instanceof Error && error.name === 'SilentError'
        ? `${title} did not start: ${cause}. Mend that, so that Glint itself runs.`
        : `${title} does not work as expected (${cause}). If Glint itself runs here, update ember-variants.`,
    );
  }
}

// In a monorepo, or halfway through an upgrade, both may be within reach.
function chooseGlint(config: Config, installed: Map<string, string>): string {
  const manifest = manifestOf(folderOf(config.file));
  const listed = [GLINT_1, GLINT_2].filter((name) => dependsOn(manifest, name));
  const candidates = listed.length > 0 ? listed : [...installed.keys()];
  const usable = candidates.filter((name) => installed.has(name));
  if (usable.length < 2) return usable[0] ?? candidates[0] ?? GLINT_2;

  const commands = Object.values(manifest.scripts ?? {}).flatMap((line) => line?.split(/\s+/));
  const runsGlint2 = commands.includes('ember-tsc') && !commands.includes('glint');
  const hasItsTypes = config.options.types?.some((one) => one.startsWith(GLINT_2));
  return runsGlint2 || hasItsTypes || !config.glint['environment'] ? GLINT_2 : GLINT_1;
}

function notInstalled(configFile: string, name: string): CannotCheck {
  return new CannotCheck(
    `${name} is listed for ${shown(configFile)}, but is not installed. Install the app's packages first.`,
  );
}

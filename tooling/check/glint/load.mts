// Finds the app's own TypeScript and Glint.

import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

import { CannotCheck, firstLineOf } from '../cannot-check.mjs';
import { shown } from '../files.mjs';
import type { Glint, TypeScript } from './adapter.mjs';
import { glint1 } from './glint-1.mjs';
import { glint2 } from './glint-2.mjs';

const [GLINT_1, GLINT_2] = ['@glint/core', '@glint/ember-tsc'];

// TypeScript 7 has no API that Glint can use, so 6 is installed beside it. An alias is what we
// advise, since under npm the second package takes over `tsc`.
const [ALIAS, TYPESCRIPT_6] = ['typescript-6', '@typescript/typescript6'];

/** The main file of a package, as the app would find it. */
export function resolveFrom(root: string, name: string): string | undefined {
  try {
    return createRequire(path.join(root, 'package.json')).resolve(name);
  } catch {
    return undefined;
  }
}

/** The nearest file of one of these names, in a folder or above it. */
export function findUp(folder: string, names: string[]): string | undefined {
  const found = names.map((name) => path.join(folder, name)).find((file) => fs.existsSync(file));
  return (
    found ?? (folder === path.dirname(folder) ? undefined : findUp(path.dirname(folder), names))
  );
}

export function loadGlint(configFile: string): Glint {
  const root = path.dirname(configFile);

  // In a monorepo both may be within reach, so the one that the app asks for comes first.
  const manifest = readManifest(root);
  const [found] = (
    manifest.includes(`"${GLINT_2}"`) && !manifest.includes('ember-loose')
      ? [GLINT_2, GLINT_1]
      : [GLINT_1, GLINT_2]
  ).flatMap((name) => {
    const entry = resolveFrom(root, name);
    return entry ? { name, entry } : [];
  });
  if (!found) {
    throw new CannotCheck(
      `Glint is not installed for ${shown(configFile)}. Install ${GLINT_2} for .gts, or ${GLINT_1} and its environments for .hbs.`,
    );
  }

  const { name, entry } = found;
  const title = `${name} ${/"version":\s*"(.*?)"/.exec(readManifest(path.dirname(entry)))?.[1]}`;
  const { ts, isOwn } = loadTypeScript(root);
  const { error } = ts.readConfigFile(configFile, ts.sys.readFile);
  if (error) {
    throw new CannotCheck(
      `${shown(configFile)} does not parse: ${ts.flattenDiagnosticMessageText(error.messageText, ' ')} Mend it, and run this again.`,
    );
  }

  try {
    const glint = {
      ts,
      title,
      ...(name === GLINT_1 ? glint1(ts, entry, root) : glint2(ts, entry, root, isOwn)),
    };
    probe(glint, root);
    return glint;
  } catch (error) {
    if (firstLineOf(error).startsWith('Unable to find Glint configuration')) {
      throw new CannotCheck(
        `${shown(configFile)} does not turn Glint on. Add: "glint": { "environment": ["ember-loose"] }`,
      );
    }
    const isSetUp = error instanceof Error && error.name === 'SilentError';
    throw new CannotCheck(
      isSetUp
        ? `${title} did not start: ${firstLineOf(error)} Mend that, so that Glint itself runs.`
        : `${title} does not work as expected (${firstLineOf(error)}). Use ${GLINT_1} 1.5 or ${GLINT_2} 1.11 to 1.14, or update ember-variants.`,
    );
  }
}

export function readManifest(folder: string): string {
  const file = findUp(folder, ['package.json']);
  return file ? fs.readFileSync(file, 'utf8') : '';
}

function loadTypeScript(root: string): { ts: TypeScript; isOwn: boolean } {
  const load = (name: string): TypeScript | undefined => {
    const entry = resolveFrom(root, name);
    return entry && createRequire(entry)(entry);
  };

  const own = load('typescript');
  if (!own)
    throw new CannotCheck('TypeScript is not installed. Run: npm install --save-dev typescript');
  if (typeof own.createProgram === 'function') return { ts: own, isOwn: true };

  const ts = load(ALIAS) ?? load(TYPESCRIPT_6);
  if (ts) return { ts, isOwn: false };
  throw new CannotCheck(
    `TypeScript ${own.version} has no API that Glint can use. Install 6's beside it: npm install --save-dev ${ALIAS}@npm:typescript@6`,
  );
}

/** Transforms a known template, so that a changed API is never taken for an app with no chains. */
function probe({ extensions, rewrite }: Glint, root: string): void {
  const source = (name: string, contents: string) => ({
    filename: path.join(root, name),
    contents,
  });
  const module = rewrite(
    extensions.includes('.gts')
      ? { script: source('probe.gts', '<template>{{@probe}}</template>') }
      : { script: source('probe.ts', 'export {}'), template: source('probe.hbs', '{{@probe}}') },
  );

  const finds = module?.correlatedSpans.some(
    ({ glimmerAstMapping, mapping = glimmerAstMapping, transformedStart }) => {
      const mappings = mapping ? [mapping] : [];
      for (const { children } of mappings) mappings.push(...children);

      return mappings.some(
        ({ sourceNode, transformedRange: { start, end } }) =>
          sourceNode.type === 'PathExpression' &&
          module.transformedContents
            .slice(transformedStart + start, transformedStart + end)
            .endsWith('.args.probe'),
      );
    },
  );
  if (!finds || !Array.isArray(module?.errors))
    throw new Error('its transform has no mapping that can be read');
}

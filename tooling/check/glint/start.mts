// Starts a Glint, and tries it on a known template before it is trusted.

import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

import type * as Syntax from '@glimmer/syntax';
import type TS from 'typescript';

import { absolute, folderOf } from '../files/paths.mjs';
import {
  bodiesIn,
  mappingsIn,
  toTransform,
  type Glint,
  type RewriteModule,
  type Transform,
} from './adapter.mjs';
import { glint1, type Config1 } from './glint-1.mjs';
import { glint2 } from './glint-2.mjs';

/** `entry` is the main file of Glint's package. */
export async function start(
  { ts, isOwn }: { ts: typeof TS; isOwn: boolean },
  config: { file: string; glint: Record<string, unknown> },
  major: 1 | 2,
  entry: string,
): Promise<Omit<Glint, 'title'>> {
  // Older releases export neither file. Plug'n'Play on Node 20 can import them, but not require them.
  const load = (file: string) => import(pathToFileURL(absolute(entry, '..', file)).href);
  const { loadConfig, GlintConfig } = await load('config/index.js');
  const { rewriteModule }: { rewriteModule: RewriteModule } = await load('transform/index.js');

  // Glint's own search knows two names of config, and needs the app's own TypeScript.
  const isFound = isOwn && /^[jt]sconfig\.json$/.test(path.basename(config.file));
  const own: Config1 = isFound
    ? loadConfig(folderOf(config.file))
    : new GlintConfig(ts, config.file, config.glint);

  let syntax: typeof Syntax | undefined;
  const transform: Glint['transform'] = (input) =>
    toTransform(input, rewriteModule(ts, input, own.environment));
  return {
    ...(major === 1 ? glint1(own) : glint2),
    isTsc: major === 2 && isOwn,
    transform,
    bodiesIn: (script) => bodiesIn(own.environment, script),
    parse: (text) => (syntax ??= createRequire(entry)('@glimmer/syntax')).preprocess(text),
  };
}

/** Transforms a known template, so that a changed API is never taken for an app with no chains. */
export function probe({ reads, transform }: Glint, root: string): void {
  const source = (name: string, contents: string) => ({ filename: absolute(root, name), contents });
  const transformed = transform(
    reads('probe.hbs')
      ? { script: source('probe.ts', 'export {}'), template: source('probe.hbs', '{{@probe}}') }
      : { script: source('probe.gts', '<template>{{@probe}}</template>') },
  );
  if (!pathsIn(transformed).some((path) => path.endsWith('.args.probe')))
    throw new Error('its transform has no mapping that can be read');
}

/** The TypeScript that stands for each path in a template. */
function pathsIn({ text, spans }: Transform): string[] {
  return spans.flatMap(({ mapping, transformedStart: at }) =>
    mappingsIn(mapping)
      .filter(({ sourceNode }) => sourceNode.type === 'PathExpression')
      .map(({ transformedRange: { start, end } }) => text.slice(at + start, at + end)),
  );
}

// Set-ups in which Glint 2 cannot load its own types. It then gives `any`, and says nothing.

import { resolvesAsNode } from '../config/tsconfig.mjs';
import { shown } from '../files/paths.mjs';
import type { Snapshot } from './snapshot.mjs';

/** Glint 2's own types import a folder, which Node's kind of resolution refuses. */
export function resolutionWarnings({ project: { ts, config }, resolver }: Snapshot): string[] {
  const isBroken = [...resolver.broken].some((file) => file.includes('/@glint/ember-tsc/'));
  if (!resolvesAsNode(ts, config) || !isBroken) return [];

  const name = config.options.module === ts.ModuleKind.NodeNext ? 'nodenext' : 'node16';
  return [
    `Glint's own types do not resolve under "moduleResolution": "${name}", so each block parameter of {{#each}} is any, and no test of one can be checked. In ${shown(config.file)}, set "moduleResolution": "bundler" and "module": "esnext". Glint may then find errors that it could not see before.`,
  ];
}

// Set-ups in which Glint 2 cannot load its own types. It then gives `any`, and says nothing.

import { resolvesAsNode } from '../config/tsconfig.mjs';
import { shown } from '../files/paths.mjs';
import type { Snapshot } from './snapshot.mjs';

const COMPONENT = '@glimmer/component';

export function resolutionWarnings({ project: { ts, config }, resolver }: Snapshot): string[] {
  const broken = [...resolver.broken].flatMap(([file, specifiers]) =>
    file.includes('/@glint/ember-tsc/') ? [...specifiers] : [],
  );
  const warnings: string[] = [];

  // Its types import a folder, which Node's kind of resolution refuses.
  if (resolvesAsNode(ts, config) && broken.some((specifier) => specifier.startsWith('.'))) {
    const name = config.options.module === ts.ModuleKind.NodeNext ? 'nodenext' : 'node16';
    warnings.push(
      `Glint's own types do not resolve under "moduleResolution": "${name}", so each block parameter of {{#each}} is any, and no test of one can be checked. In ${shown(config.file)}, set "moduleResolution": "bundler" and "module": "esnext". Glint may then find errors that it could not see before.`,
    );
  }

  // They also import two packages that it does not declare. No subject has its type from ember-modifier.
  if (broken.includes(COMPONENT) && resolver.resolve(COMPONENT, config.file)) {
    warnings.push(
      `@glint/ember-tsc cannot find ${COMPONENT}, as happens in pnpm's global virtual store. So each argument of a class component is any, and no test of one can be checked. Add this line to pnpm-workspace.yaml, and install again: packageExtensions: { "@glint/ember-tsc": { peerDependencies: { "${COMPONENT}": "*", "ember-modifier": "*" } } }`,
    );
  }
  return warnings;
}

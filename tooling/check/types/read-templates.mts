// A file's templates, each with its types.

import { locator } from '../../templates/text.mjs';
import { componentsFor } from '../files/components.mjs';
import { once } from '../memoized.mjs';
import { sourceOffsetOf, withOwnLineEnds } from '../program/offsets.mjs';
import type { Snapshot } from '../program/snapshot.mjs';
import { helpersIn } from './helpers.mjs';
import { scopeOf, scriptAround } from './surrounding-script.mjs';
import { TemplateTypes } from './template-types.mjs';
import type { TypedTemplate } from './typed-template.mjs';

/** Those that may have tests. */
export function typedTemplates(snapshot: Snapshot, file: string): TypedTemplate[] {
  const { ts, glint, disk } = snapshot.project;
  const { module, templates = [] } = snapshot.files.get(file) ?? {};
  const typed = templates.filter((one) => one.state === 'typed');
  if (!module || typed.length === 0) return [];

  const source = snapshot.program.getSourceFile(module.name);
  if (!source) throw new Error('TypeScript left its script out');

  const checker = snapshot.program.getTypeChecker();
  const text = disk.read(file) ?? '';
  const inFile = withOwnLineEnds(disk, file);
  const offsetOf = (offset: number): number =>
    inFile(sourceOffsetOf(module, offset, offset).offset);
  const components = once(() => componentsFor(snapshot.project, file));

  return typed.map(({ span, root, start }) => {
    // An inline `hbs` is loose-mode, even in a .gts file.
    const isLoose = !/\.g[jt]s$/.test(file) || text[inFile(start) - 1] === '`';
    const scope = isLoose ? undefined : scopeOf(source, span);
    return {
      file,
      root,
      text,
      rangeOf: locator(text, inFile(start)),
      parse: glint.parse,
      script: scope && scriptAround(ts, checker, scope, offsetOf),
      ...helpersIn(snapshot, module.name, scope),
      types: new TemplateTypes(snapshot, source, span),
      hasComponent: (name) => components()(name),
    };
  });
}

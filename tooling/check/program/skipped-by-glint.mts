// Why Glint does not check a template.

import type { AST } from '../../templates/template.mjs';
import { descendantsOf } from '../../templates/tree.mjs';
import type { Project } from '../config/project.mjs';
import type { Source } from '../glint/adapter.mjs';

export function whyUnchecked(
  { ts, glint, config, disk }: Project,
  script: Source,
  template: { file: string; text: string; root: AST.Template | undefined },
): string | undefined {
  const { file, text, root } = template;
  const skipped = glint.whySkipped(disk, file, text);
  if (skipped) return skipped;

  // TypeScript reads the comments at the head of a file, and notes the directive that it obeys.
  // SAFETY: `checkJsDirective` is internal to TypeScript, which sets it and leaves it untyped.
  const end = ts.getLeadingCommentRanges(script.contents, 0)?.at(-1)?.end ?? 0;
  const head: { fileName: string; checkJsDirective?: { enabled: boolean } } = ts.createSourceFile(
    'head.ts',
    script.contents.slice(0, end),
    ts.ScriptTarget.Latest,
  );
  if (head.checkJsDirective?.enabled === false) return 'its script has @ts-nocheck';
  if (script.filename.endsWith('js') && !config.options.checkJs && !head.checkJsDirective)
    return 'it is backed by JavaScript';

  const isNoCheck = (node: AST.Node): boolean =>
    node.type === 'MustacheCommentStatement' && /^\s*@glint-nocheck/.test(node.value);
  return root && text.includes('@glint-nocheck') && descendantsOf(root).some(isNoCheck)
    ? 'it has @glint-nocheck'
    : undefined;
}

import type { Test } from '../templates/comparisons.mjs';
import { nameFor, type OurHelper } from '../templates/names.mjs';
import type { Template } from '../templates/template.mjs';
import type { Edit } from './edits.mjs';

/** Edits to a template, with what they do to its module's imports. */
export interface Rewrite {
  edits: Edit[];
  /** The helpers of ours that it needs imported. */
  imports: OurHelper[];
  /** The tests that it replaces. */
  replaced: Test[];
  /** The helpers of ours whose names mean something else where it writes them. It must then be dropped. */
  clashes: OurHelper[];
}

export const NO_CHANGE: Rewrite = { edits: [], imports: [], replaced: [], clashes: [] };

/** All of the rewrites, or `undefined` if any cannot be made. */
export function combine(parts: (Rewrite | undefined)[]): Rewrite | undefined {
  if (!parts.every((part) => part !== undefined)) return undefined;
  return {
    edits: parts.flatMap(({ edits }) => edits),
    imports: [...new Set(parts.flatMap(({ imports }) => imports))],
    replaced: [...new Set(parts.flatMap(({ replaced }) => replaced))],
    clashes: [...new Set(parts.flatMap(({ clashes }) => clashes))],
  };
}

export function editing(edits: Edit[] | undefined): Rewrite | undefined {
  return edits && { ...NO_CHANGE, edits };
}

export function isSafe(rewrite: Rewrite | undefined): rewrite is Rewrite {
  return rewrite?.clashes.length === 0;
}

/** Calls `write` with the name that a helper of ours has at a test. */
export function using(
  template: Template,
  { locals }: Test,
  helper: OurHelper,
  write: (name: string) => Rewrite | undefined,
): Rewrite | undefined {
  const found = nameFor(template, locals, helper);
  if (!found) return combine([write(helper), { ...NO_CHANGE, clashes: [helper] }]);
  return combine([write(found.name), { ...NO_CHANGE, imports: found.needsImport ? [helper] : [] }]);
}

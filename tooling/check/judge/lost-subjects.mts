// The tests that could not be judged, since the code that their types come from is broken.

import { RUN_TIME, type Subject } from '../../templates/comparisons.mjs';
import { isPresent, sourceOf, type AST } from '../../templates/template.mjs';
import { isInGetter } from '../types/getter-subject.mjs';
import type { BrokenImport } from '../types/lost-types.mjs';
import type { LostSubject, RawFinding } from './finding.mjs';
import type { TemplateContext } from './template-context.mjs';
import { unreadIn } from './unreadable-conditions.mjs';

/** A broken import, and the subject that it costs its type. */
export interface ImportOfSubject extends BrokenImport {
  subject: string;
}

/** A subject whose type may be what is left of a union, and where the template uses it. */
interface Suspect {
  node: AST.Node;
  subject: Subject;
  isList?: boolean;
}

export function lostSubjectsIn(context: TemplateContext, { withNames = false }): LostSubject[] {
  const tests = vagueTests(context);
  const names = withNames ? untyped(context, context.outline.names) : [];
  return eachOnce([...tests, ...names]).flatMap((one) => {
    const cause = context.template.types.whyLost(one.subject);
    const subject = nameOf(context, one.subject);
    return cause
      ? { ...context.placeOf(one.node), subject, isTested: tests.includes(one), cause }
      : [];
  });
}

/**
 * The names whose value has no type, which are only counted. Most are built from a path or a URL, as in
 * `"{{sprite}}#close"`. Glint also skips all that is in `{{#component …}}`, in its block form.
 */
export function lostNamesIn(context: TemplateContext): RawFinding[] {
  const { types } = context.template;
  function whyUntyped(subject: Subject): string | undefined {
    if (!types.isChecked(subject.path)) return 'Glint gives it no type here';
    return context.tagsOf(subject).isUntyped ? types.whyLost(subject) : undefined;
  }

  return context.outline.names.flatMap(({ node, subject }) => {
    const reason = whyUntyped(subject);
    return reason
      ? { ...context.siteOf(node, subject), verdict: 'unlisted', reason, form: 'built name' }
      : [];
  });
}

/** A guard with no type is no test, so this also looks at all that a condition reads. */
export function brokenImportsIn(context: TemplateContext): ImportOfSubject[] {
  const others = untyped(context, [...context.outline.names, ...unreadIn(context, true)]);
  return eachOnce([...vagueTests(context), ...others]).flatMap(({ subject }) =>
    context.template.types
      .brokenImportsOf(subject)
      .map((broken) => ({ ...broken, subject: nameOf(context, subject) })),
  );
}

function vagueTests(context: TemplateContext): Suspect[] {
  const { tests, arms } = context.outline;
  const tested = tests.flatMap(({ test, path, link }): Suspect[] => {
    if (!test.guard && !test.tags.some(({ value }) => isPresent(value))) return [];

    // A tag may be a member of an enum that is not there.
    const tags = test.tags.flatMap(({ node, value, source }): Subject | never[] => {
      const isUnknown = value === RUN_TIME && node.type === 'PathExpression';
      const id = `tag of ${test.subject.id}`;
      return source ?? (isUnknown ? { path: node, key: undefined, id } : []);
    });
    const subjects = [context.unnarrowed(test.subject, path, link), ...tags];
    return subjects.map((subject) => ({ node: test.call, subject }));
  });
  return [...tested, ...arms].filter(
    ({ subject, isList }) => context.tagsOf(subject, isList).isVague,
  );
}

// Most of what is not tested is a plain string, so there only `any` is a sign of a lost union.
function untyped(context: TemplateContext, all: Suspect[]): Suspect[] {
  return all.filter(({ subject }) => context.tagsOf(subject).isUntyped);
}

function eachOnce(all: Suspect[]): Suspect[] {
  return all.filter((one) => one === all.find(({ subject }) => subject.id === one.subject.id));
}

export function nameOf({ template }: TemplateContext, subject: Subject): string {
  return isInGetter(subject) ? subject.name : sourceOf(template, subject.path);
}

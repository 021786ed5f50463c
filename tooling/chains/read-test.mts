// Reads an expression as a test: a comparison of one path with some tags.

import { helperAt, type Helper, type Locals } from './names.mjs';
import {
  isCall,
  segmentsOf,
  sourceOf,
  type AST,
  type Call,
  type Template,
  type Value,
} from './template.mjs';

/** The value of a tag that is known only at run time. */
export const RUN_TIME = Symbol('run time');

export interface Tag {
  node: AST.Expression;
  value: Value | typeof RUN_TIME;
}

export interface Test {
  call: Call;
  locals: Locals;
  path: AST.PathExpression;
  /** Where `is-variant` finds the tag if `path` holds an object. An `eq` has none. */
  key: string | typeof RUN_TIME | undefined;
  by: AST.HashPair | undefined;
  /** The same for each spelling of a subject, such as `job.status` and `job` with `by="status"`. */
  subject: string;
  tags: Tag[];
  /** Whether it is true when the tag is none of those. */
  negated: boolean;
  /** Each `eq`, `or` and the like that it is made of. A plain `is-variant` has none. */
  helpers: Helper[];
}

/** `subjects` are those under test already, whose types may have narrowed to one literal. */
export function readTest(
  template: Template,
  locals: Locals,
  call: AST.Node,
  subjects: readonly string[],
): Test | undefined {
  if (!isCall(call) || call.params.length === 0) return undefined;

  const helper = helperAt(template, locals, call.path);
  if (helper?.isOurs && helper.name === 'is-variant') return readIsVariant(template, locals, call);
  if (!helper || call.hash.pairs.length > 0) return undefined;

  const parts = (): (Test | undefined)[] =>
    call.params.map((part) => readTest(template, locals, part, subjects));
  const read = (): Test | undefined => {
    switch (helper.name) {
      case 'eq':
        return readEq(template, locals, call, subjects);
      case 'neq':
      case 'not-eq':
        return negate(readEq(template, locals, call, subjects));
      case 'not':
        return negate(call.params.length === 1 ? parts()[0] : merge(parts(), false));
      case 'or':
      case 'and':
        return merge(parts(), helper.name === 'and');
      default:
        return undefined;
    }
  };

  const test = read();
  return test && { ...test, call, helpers: [helper, ...test.helpers] };
}

function readIsVariant(template: Template, locals: Locals, call: Call): Test | undefined {
  const [path, ...nodes] = call.params;
  if (path?.type !== 'PathExpression' || nodes.length === 0) return undefined;

  const by = call.hash.pairs.find(({ key }) => key === 'by');
  const written = by ? tagAt(template, by.value).value : 'type';
  const key = typeof written === 'string' ? written : RUN_TIME;
  const suffix =
    by && key === RUN_TIME
      ? ` ${sourceOf(template, by.value)}`
      : key === 'type'
        ? ''
        : `.${String(key)}`;

  const tags = nodes.map((node) => tagAt(template, node));
  return {
    call,
    locals,
    path,
    key,
    by,
    subject: subjectOf(locals, path, suffix),
    tags,
    negated: false,
    helpers: [],
  };
}

function readEq(
  template: Template,
  locals: Locals,
  call: Call,
  subjects: readonly string[],
): Test | undefined {
  const [left, right, ...rest] = call.params;
  if (!left || !right || rest.length > 0) return undefined;

  const tests = [[left, right] as const, [right, left] as const].flatMap(
    ([path, other]): Test[] => {
      if (path.type !== 'PathExpression') return [];
      const tag = tagAt(template, other);
      if (tag.value === RUN_TIME) return [];

      // `(eq job null)` is about the object itself, and not its tag.
      const subject = subjectOf(locals, path, template.types?.mayBeObject(path) ? ' itself' : '');
      return [
        {
          call,
          locals,
          path,
          key: undefined,
          by: undefined,
          subject,
          tags: [tag],
          negated: false,
          helpers: [],
        },
      ];
    },
  );
  return tests.find(({ subject }) => subjects.includes(subject)) ?? tests[0];
}

function tagAt({ types }: Template, node: AST.Expression): Tag {
  if (node.type === 'SubExpression') return { node, value: RUN_TIME };

  const constant = node.type === 'PathExpression' ? types?.constantAt(node) : node;
  return { node, value: constant ? constant.value : RUN_TIME };
}

// `.type` is left off, since `(is-variant item "a")` may be about `item` or about `item.type`.
function subjectOf(locals: Locals, path: AST.PathExpression, suffix: string): string {
  const segments = segmentsOf(path);
  const declaredAt = locals.get(segments[0] ?? '')?.loc.start;
  const scope = declaredAt ? `${declaredAt.line}:${declaredAt.column} ` : '';
  return (scope + segments.join('.') + suffix).replace(/\.type$/, '');
}

function negate(test: Test | undefined): Test | undefined {
  return test && { ...test, negated: !test.negated };
}

// "Is a or is b" is one test with two tags, and "is not a and is not b" is its negation.
function merge(parts: (Test | undefined)[], negated: boolean): Test | undefined {
  const [first] = parts;
  const isAlike = (part: Test | undefined): part is Test =>
    part?.negated === negated && part.subject === first?.subject;
  if (!first || !parts.every(isAlike)) return undefined;

  return {
    ...first,
    tags: parts.flatMap(({ tags }) => tags),
    helpers: parts.flatMap(({ helpers }) => helpers),
  };
}

// Reads an expression as a test: a comparison of one path with some tags.

import { helperAt, type Helper } from './names.mjs';
import { spell, unaliased, type Locals } from './scopes.mjs';
import { isCall, sourceOf, type AST, type Call, type Template, type Value } from './template.mjs';
import { descendantsOf } from './tree.mjs';

/** The value of a tag or a key that is known only at run time. */
export const RUN_TIME = Symbol('run time');

export interface Tag {
  node: AST.Expression;
  value: Value | typeof RUN_TIME;
  /** For a tag in a getter that has no type, where it is read from. */
  source?: Subject;
  /** For a tag in a getter, the constants of the object that it is read from. */
  table?: () => Table;
}

/** The key of each constant in an object: `Top` for 2, in `{ Low: 1, Top: 2 } as const`. */
export type Table = ReadonlyMap<Value, string>;

/** Where a tag is read from. */
export interface Subject {
  path: AST.PathExpression;
  /** Where the tag is if `path` holds an object. An `eq` of a path has none. */
  key: string | typeof RUN_TIME | undefined;
  /** The same for each spelling of a subject, such as `job.status` and `job` with `by="status"`. */
  id: string;
  /** The block parameters that `path` may start with. It has them in an outline that reads getters. */
  locals?: Locals;
}

export interface Test {
  /** For a test inside a getter, the path or the call in the template that leads to it. */
  call: Call | AST.PathExpression;
  locals: Locals;
  subject: Subject;
  by: AST.HashPair | undefined;
  /** Whether it reads the subject with `(get …)`. */
  usesGet?: boolean;
  tags: Tag[];
  /** Whether it is true when the tag is none of those. */
  negated: boolean;
  /** Each `eq`, `or` and the like that it is made of. A plain `is-variant` has none. */
  helpers: Helper[];
  /** For a type guard, whose `tags` are the members that fit it. */
  guard?: {
    /** The members that may go either way. */
    unsure: Value[];
    /** The fields that it narrows in those. */
    fields: Subject[];
    /** Whether the template calls it, and no getter does. */
    isDirect: boolean;
  };
}

export function hasTag({ tags }: Test, tag: unknown): boolean {
  return tags.some(({ value }) => value === tag);
}

/** The tags of a test that are known before it runs. */
export function constantsIn({ tags }: Test): Value[] {
  return tags.flatMap(({ value }) => (value === RUN_TIME ? [] : [value]));
}

/** Reads the tests of one template. Read them in order, since a test narrows the types after it. */
export class TestReader {
  readonly #template: Template;
  readonly #objects = new Set<string>();
  readonly #subjects = new Set<string>();
  #counts: Map<string, number> | undefined;

  constructor(template: Template) {
    this.#template = template;
  }

  read(locals: Locals, call: AST.Node): Test | undefined {
    if (!isCall(call) || call.params.length === 0) return undefined;

    const helper = helperAt(this.#template, locals, call.path);
    if (helper?.isOurs && helper.name === 'is-variant') return this.#readIsVariant(locals, call);
    if (!helper || call.hash.pairs.length > 0) return undefined;

    const test = this.#readBuiltIn(locals, call, helper.name);
    return test && { ...test, call, helpers: [helper, ...test.helpers] };
  }

  /** The subject of a helper of ours, which reads an object's tag at `by`. */
  subjectAt(locals: Locals, path: AST.PathExpression, by: AST.Node | undefined): Subject {
    const spelt = spell(locals, path);
    if (by) {
      const key = by.type === 'TextNode' ? by.chars : this.valueAt(locals, by);
      if (typeof key === 'string') return { path, key, id: this.#idOf(`${spelt}.${key}`) };
      return { path, key: RUN_TIME, id: `${spelt}.(${sourceOf(this.#template, by)})` };
    }

    // An object stays one, though a chain may have narrowed it to nothing.
    if (this.#objects.has(spelt) || this.#template.types?.mayBeObject(path))
      this.#objects.add(spelt);
    const id = this.#idOf(this.#objects.has(spelt) ? `${spelt}.type` : spelt);
    return { path, key: 'type', id };
  }

  valueAt(locals: Locals, expression: AST.Node): Tag['value'] {
    const { node } = unaliased({ node: expression, locals });
    switch (node.type) {
      case 'StringLiteral':
      case 'NumberLiteral':
      case 'BooleanLiteral':
      case 'NullLiteral':
      case 'UndefinedLiteral':
        return node.value;
      case 'PathExpression': {
        const constant = this.#template.types?.constantAt(node);
        return constant ? constant.value : RUN_TIME;
      }
      default:
        return RUN_TIME;
    }
  }

  #readBuiltIn(locals: Locals, call: Call, name: string): Test | undefined {
    const parts = (): (Test | undefined)[] => call.params.map((part) => this.read(locals, part));
    switch (name) {
      case 'eq':
        return this.#readEq(locals, call);
      case 'neq':
      case 'not-eq':
        return negate(this.#readEq(locals, call));
      case 'not':
        return negate(call.params.length === 1 ? parts()[0] : merge(parts(), false));
      case 'or':
      case 'and':
        return merge(parts(), name === 'and');
      default:
        return undefined;
    }
  }

  #readIsVariant(locals: Locals, call: Call): Test | undefined {
    const [path, ...nodes] = call.params;
    if (path?.type !== 'PathExpression' || nodes.length === 0) return undefined;

    const by = call.hash.pairs.find(({ key }) => key === 'by');
    return { ...this.#test(locals, call, this.subjectAt(locals, path, by?.value), nodes), by };
  }

  #readEq(locals: Locals, call: Call): Test | undefined {
    const [left, right, ...rest] = call.params;
    if (!left || !right || rest.length > 0) return undefined;

    const lookUp =
      this.#readGet(locals, call, left, right) ?? this.#readGet(locals, call, right, left);
    if (lookUp) return lookUp;

    const isReversed =
      right.type === 'PathExpression' &&
      (left.type !== 'PathExpression' || this.#isBetterSubject(locals, right, left));
    const [path, other] = isReversed ? [right, left] : [left, right];
    if (path.type !== 'PathExpression') return undefined;

    // Without types, nothing tells a comparison of two paths from any other helper.
    if (!this.#template.types && this.valueAt(locals, other) === RUN_TIME) return undefined;

    const subject = { path, key: undefined, id: this.#idOf(spell(locals, path)) };
    return this.#test(locals, call, subject, [other]);
  }

  // `(get job "status")` is `job.status`, though Glint narrows nothing by it.
  #readGet(locals: Locals, call: Call, get: AST.Node, tag: AST.Expression): Test | undefined {
    const [path, key] = this.#template.types && isCall(get) ? get.params : [];
    if (!isCall(get) || path?.type !== 'PathExpression' || key?.type !== 'StringLiteral')
      return undefined;

    const isGet = helperAt(this.#template, locals, get.path)?.name === 'get';
    if (!isGet || !/^[a-z_$][\w$-]*$/i.test(key.value)) return undefined;
    return { ...this.#test(locals, call, this.subjectAt(locals, path, key), [tag]), usesGet: true };
  }

  #test(locals: Locals, call: Call, subject: Subject, nodes: AST.Expression[]): Test {
    const tags = nodes.map((node): Tag => ({ node, value: this.valueAt(locals, node) }));
    if (tags.some(({ value }) => value !== RUN_TIME)) this.#subjects.add(subject.id);
    return { call, locals, subject, by: undefined, tags, negated: false, helpers: [] };
  }

  // A subject that was tested before comes first, since its type may have narrowed to one literal.
  #isBetterSubject(locals: Locals, path: AST.PathExpression, rival: AST.PathExpression): boolean {
    const measures: ((one: AST.PathExpression) => number)[] = [
      (one) => Number(this.#subjects.has(this.#idOf(spell(locals, one)))),
      (one) => Number(this.valueAt(locals, one) === RUN_TIME),
      (one) => this.#timesWritten(one),
    ];
    for (const measure of measures) {
      const lead = measure(path) - measure(rival);
      if (lead !== 0) return lead > 0;
    }
    return false;
  }

  #timesWritten({ original }: AST.PathExpression): number {
    if (!this.#counts) {
      this.#counts = new Map();
      for (const node of descendantsOf(this.#template.root)) {
        if (node.type === 'PathExpression')
          this.#counts.set(node.original, (this.#counts.get(node.original) ?? 0) + 1);
      }
    }
    return this.#counts.get(original) ?? 0;
  }

  // Without types, `(is-variant item "a")` may be about `item` or about `item.type`.
  #idOf(spelt: string): string {
    return this.#template.types ? spelt : spelt.replace(/(?<!^this\.args)\.type$/, '');
  }
}

function negate(test: Test | undefined): Test | undefined {
  return test && { ...test, negated: !test.negated };
}

// "Is a or is b" is one test with two tags, and "is not a and is not b" is its negation.
function merge(parts: (Test | undefined)[], negated: boolean): Test | undefined {
  const [first] = parts;
  const isAlike = (part: Test | undefined): part is Test =>
    part?.negated === negated && part.subject.id === first?.subject.id;
  if (!first || !parts.every(isAlike)) return undefined;

  return {
    ...first,
    usesGet: parts.some(({ usesGet }) => usesGet),
    tags: parts.flatMap(({ tags }) => tags),
    helpers: parts.flatMap(({ helpers }) => helpers),
  };
}

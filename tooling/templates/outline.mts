// Walks a template once, and notes each test and each `if` with the conditions on the way to it.

import { readBuiltNames, type BuiltName } from './built-names.mjs';
import { TestReader, type Subject, type Test } from './comparisons.mjs';
import { not, testsIn, type Condition, type GetterReader, type Other } from './conditions.mjs';
import { readArms, type Arms } from './named-arms.mjs';
import { helperAt, type Helper } from './names.mjs';
import { declare, spell, unaliased, type Local, type Locals } from './scopes.mjs';
import { isBlank, isCall, sourceOf, type AST, type Call, type Template } from './template.mjs';
import { attributeValue, childrenOf, descendantsOf, partsOf } from './tree.mjs';

/** One `if` or `unless`, as a block or inline. */
export interface Link {
  node: AST.BlockStatement | Call;
  keyword: 'if' | 'unless';
  /** The condition as it is written. */
  expression: AST.Expression;
  /** The test that is the whole of that, if one is. */
  test: Test | undefined;
  /** When its own branch is taken. */
  condition: Condition;
  /** The block whose closing tag ends this one. It is another for an `{{else if}}`. */
  opener: AST.BlockStatement | Call;
  otherwise: AST.Block | AST.Expression | undefined;
  path: Step[];
}

/** A condition that holds on the way to a place, and the link whose branch or else that is. */
export type Step = Condition & { link?: Link; isBranch?: boolean };

/** Links of which each is the else of the one before. A lone `if` is a run of one. */
export interface Run {
  links: [Link, ...Link[]];
  /** The runs of its form in the same block or attribute, itself too. */
  siblings: Run[];
}

export interface Outline {
  /** Each test that is not part of a larger one, with the link whose condition holds it. */
  tests: { test: Test; link: Link | undefined; path: Step[] }[];
  arms: (Arms & { path: Step[] })[];
  names: (BuiltName & { path: Step[] })[];
  arguments: Argument[];
  runs: Run[];
}

/** A path that is given to a helper or a component, under some condition. */
interface Argument {
  id: string;
  path: Step[];
  /** Whether what it is given to takes only `never`. */
  isAsserted: () => boolean;
  isGivenToMut: () => boolean;
}

interface Context {
  locals: Locals;
  path: Step[];
  isInAttribute: boolean;
}

const PLAIN_BLOCKS = ['let', 'each', 'each-in', 'in-element'];

/** With `getters`, a getter is the tests that it holds. Nothing may be rewritten by such an outline. */
export function outlineOf(template: Template, getters?: GetterReader): Outline {
  const outline: Outline = { tests: [], arms: [], names: [], arguments: [], runs: [] };
  const reader = new TestReader(template);
  const openers = new Map<AST.Node | undefined, Link['opener']>();
  const tests = new Map<AST.Node, Test | undefined>();
  const held = new Map<AST.Node, Condition | undefined>();

  function testAt(node: AST.Node, locals: Locals): Test | undefined {
    if (!tests.has(node)) {
      const test = reader.read(locals, node);
      tests.set(node, test && { ...test, subject: resolved(locals, test.subject) });
    }
    return tests.get(node);
  }

  function heldBy(node: AST.Node, locals: Locals, isBare = false): Condition | undefined {
    if (!held.get(node)) held.set(node, getters?.conditionOf({ node, locals }, isBare));
    return held.get(node);
  }

  function resolved(locals: Locals, subject: Subject): Subject {
    if (!getters) return subject;
    return { ...subject, locals, id: getters.idOf(locals, subject.path, subject.id) };
  }

  function visitAll(nodes: AST.Node[], context: Context): void {
    const siblings: Run[] = [];
    for (const node of nodes) {
      const first = linkAt(node, context);
      const isSibling = node.type === 'BlockStatement' || context.isInAttribute;
      if (first) visitRun({ links: [first], siblings: isSibling ? siblings : [] }, context);
      else visit(node, context);
    }
  }

  function visitRun(run: Run, context: Context): void {
    run.siblings.push(run);
    outline.runs.push(run);

    for (const link of run.links) {
      const { node, expression, condition, otherwise, path } = link;
      const given = (step: Condition): Context => ({
        ...context,
        path: [...path, { ...step, link, isBranch: step === condition }],
      });
      visitCondition(expression, link, { ...context, path });

      const branch = node.type === 'BlockStatement' ? node.program : node.params[1];
      if (branch) visitAll([branch], given(condition));
      if (!otherwise) return;

      const rest = given(not(condition));
      const next = linkAt(otherwise.type === 'Block' ? onlyBlockIn(otherwise) : otherwise, rest);
      if (next) run.links.push(next);
      else visit(otherwise, rest);
    }
  }

  function visitCondition(node: AST.Node, link: Link, context: Context): void {
    if (noteTests(node, link, context)) return;
    if (!isCall(node) || !operatorOf(node, context.locals)) visitAll([node], context);
    else for (const part of node.params) visitCondition(part, link, context);
  }

  /** Gives whether a node is a test, or holds any. */
  function noteTests(node: AST.Node, link: Link | undefined, { locals, path }: Context): boolean {
    const written = testAt(node, locals);
    const condition = written ? undefined : heldBy(node, locals, true);
    const all = condition ? testsIn(condition) : [written ?? []].flat();
    for (const test of all) outline.tests.push({ test, link, path });
    return all.length > 0;
  }

  function visit(node: AST.Node, context: Context): void {
    const { locals, path } = context;
    if (noteTests(node, undefined, context)) return;

    const arms = readArms(template, reader, locals, node);
    const subject = arms && (arms.isList ? arms.subject : resolved(locals, arms.subject));
    if (subject) outline.arms.push({ ...arms, path, subject });

    for (const name of readBuiltNames(template, locals, node))
      outline.names.push({ ...name, path, subject: resolved(locals, name.subject) });

    for (const value of path.length > 0 ? pathsGivenTo(node) : []) {
      const helper = (): Helper | undefined =>
        isCall(node) && node.params[0] === value
          ? helperAt(template, locals, node.path)
          : undefined;
      outline.arguments.push({
        id: idOf(value, locals),
        path,
        isAsserted: () => isAssertNever(helper()) || template.types?.takesNever(value) === true,
        isGivenToMut: () => helper()?.name === 'mut',
      });
    }

    if (node.type === 'BlockStatement') {
      visitBlock(node, context);
    } else if (node.type === 'ElementNode') {
      visitAll([...node.attributes, ...node.modifiers], { ...context, isInAttribute: true });
      visitAll(node.children, { ...context, locals: declare(locals, node) });
    } else {
      visitAll(childrenOf(node), context);
    }
  }

  function visitBlock(node: AST.BlockStatement, context: Context): void {
    const { locals, path } = context;
    const name = helperAt(template, locals, node.path)?.name ?? '';
    visitAll(partsOf(node), context);

    // Only the judge sees through an alias. A rewrite of one name would not narrow the other.
    function bindingOf(index: number): Omit<Local, 'node'> {
      const param = node.params[index];
      const given = param && template.types && { node: lessAsKnown(param, locals), locals };
      if (name === 'let') return { value: given };
      return name === 'each' ? { list: given } : {};
    }

    // A block such as `{{#animated-if}}` may choose by its arguments, in a way that we cannot tell.
    const unknown = PLAIN_BLOCKS.includes(name)
      ? []
      : [other(node, locals, `block ${path.length}`)];
    visit(node.program, {
      ...context,
      locals: declare(locals, node.program, bindingOf),
      path: [...path, ...unknown],
    });
    if (node.inverse) visit(node.inverse, { ...context, path: [...path, ...unknown.map(not)] });
  }

  // `as-known` gives its value as it is, so a test of the value holds for its result too.
  function lessAsKnown(node: AST.Node, locals: Locals): AST.Node {
    const helper = isCall(node) ? helperAt(template, locals, node.path) : undefined;
    const [value] = isCall(node) && helper?.isOurs && helper.name === 'as-known' ? node.params : [];
    return value ?? node;
  }

  function linkAt(node: AST.Node | undefined, { locals, path }: Context): Link | undefined {
    if (!node || (node.type !== 'BlockStatement' && !isCall(node))) return undefined;

    // Any block may have an `{{else if}}`, an `{{#each}}` too.
    const opener = openers.get(node) ?? node;
    if (node.type === 'BlockStatement' && node.inverse?.chained)
      openers.set(node.inverse.body[0], opener);

    const [expression] = node.params;
    const helper = expression && helperAt(template, locals, node.path);
    const keyword = helper?.name;
    if (!expression || (keyword !== 'if' && keyword !== 'unless') || !helper?.isTrusted())
      return undefined;
    if (keyword === 'unless' && isEnding(expression, locals)) return undefined;

    const truth = conditionAt(expression, locals);
    return {
      node,
      keyword,
      expression,
      test: testAt(expression, locals),
      condition: keyword === 'if' ? truth : not(truth),
      opener,
      otherwise: node.type === 'BlockStatement' ? (node.inverse ?? undefined) : node.params[2],
      path,
    };
  }

  // An assertion gives `undefined`. So `(unless (assert-never x) "Other")` is an else, and no choice.
  function isEnding(node: AST.Node | undefined, locals: Locals): boolean {
    if (!isCall(node)) return false;

    const helper = helperAt(template, locals, node.path);
    const isLoneUnless = helper?.name === 'unless' && node.params.length === 2;
    return isLoneUnless ? isEnding(node.params[1], locals) : isAssertNever(helper);
  }

  function conditionAt(expression: AST.Node, where: Locals): Condition {
    const { node, locals } = unaliased({ node: expression, locals: where });
    const test = testAt(node, locals);
    if (test) return { kind: 'test', test };

    const operator = isCall(node) && operatorOf(node, locals);
    if (!operator) {
      const mayBeEmpty = (): boolean =>
        node.type === 'PathExpression' && template.types?.mayBeEmpty(node) === true;
      const inside = heldBy(node, locals);
      if (inside && inside.kind !== 'other') return inside;
      return { ...other(node, locals, idOf(node, locals)), mayBeEmpty };
    }

    const parts = node.params.map((part) => conditionAt(part, locals));
    return operator === 'not' ? not({ kind: 'or', parts }) : { kind: operator, parts };
  }

  function operatorOf({ path, hash }: Call, locals: Locals): 'and' | 'or' | 'not' | undefined {
    const name = hash.pairs.length === 0 && helperAt(template, locals, path)?.name;
    return name === 'and' || name === 'or' || name === 'not' ? name : undefined;
  }

  function idOf(node: AST.Node, locals: Locals): string {
    if (node.type === 'PathExpression')
      return getters?.idOf(locals, node, spell(locals, node)) ?? spell(locals, node);

    const paths = descendantsOf(node).filter((part) => part.type === 'PathExpression');
    return String([sourceOf(template, node), ...paths.map((path) => spell(locals, path))]);
  }

  visit(template.root, { locals: new Map(), path: [], isInAttribute: false });
  return outline;
}

function other(node: AST.Node, locals: Locals, id: string): Other {
  return { kind: 'other', node, locals, id };
}

function isAssertNever(helper: Helper | undefined): boolean {
  return helper?.isOurs === true && helper.name === 'assert-never';
}

function pathsGivenTo(node: AST.Node): AST.PathExpression[] {
  const isArgument = node.type === 'AttrNode' && node.name.startsWith('@');
  const values = isCall(node) ? partsOf(node).slice(1) : [];
  return (isArgument ? [attributeValue(node)] : values).filter(
    (one) => one.type === 'PathExpression',
  );
}

function onlyBlockIn({ body }: AST.Block): AST.Node | undefined {
  const [only, ...more] = body.filter(
    (node) => node.type !== 'MustacheCommentStatement' && !isBlank(node),
  );
  return only?.type === 'BlockStatement' && more.length === 0 ? only : undefined;
}

// Finds a template's tests, and the chains that they make.

import { helperAt, isOurs, type Locals } from './names.mjs';
import { readTest, type Test } from './read-test.mjs';
import {
  childrenOf,
  descendantsOf,
  isCall,
  segmentsOf,
  type AST,
  type Call,
  type Template,
} from './template.mjs';

/** One `if` or `unless`, as a block or inline. */
export interface Link {
  node: AST.BlockStatement | Call;
  keyword: 'if' | 'unless';
  condition: AST.Expression;
  /** `undefined` if the condition is no test. */
  test: Test | undefined;
  /** The block whose closing tag ends this one. It is another for an `{{else if}}`. */
  opener: AST.BlockStatement | Call;
  /** What is known on the way here. */
  facts: Fact[];
}

/** That a subject's tag is, or is not, among those of a test. */
export interface Fact {
  test: Test;
  isAmong: boolean;
  /** The link whose whole condition the test is. */
  link?: Link;
}

export type TestLink = Link & { test: Test };

export interface Chain {
  form: 'blocks' | 'inline' | 'siblings';
  /** The links that test the subject. There are two or more. */
  links: [TestLink, ...TestLink[]];
  /** The last link of all, which may test something else. */
  end: Link;
  /** Whether a branch tests something else as well. */
  isMixed: boolean;
  /** The final else. */
  otherwise: AST.Block | AST.Expression | undefined;
  /** Whether that holds an `assert-never` on the subject. */
  isGuarded: boolean;
}

export interface Reading {
  /** Every test that is not part of a larger one, with its link if it is a condition. */
  tests: { test: Test; link: Link | undefined }[];
  chains: Chain[];
}

/** Whether a link's own branch is taken for the tags of its test, and not for all others. */
export function isPositive({ test, keyword }: TestLink): boolean {
  return test.negated === (keyword === 'unless');
}

export function readTemplate(template: Template): Reading {
  const reading: Reading = { tests: [], chains: [] };
  const openers = new Map<AST.Node | undefined, Link['opener']>();

  const testAt = (node: AST.Node, locals: Locals, facts: Fact[]): Test | undefined =>
    readTest(
      template,
      locals,
      node,
      facts.map(({ test }) => test.subject),
    );

  function visitAll(nodes: AST.Node[], locals: Locals, facts: Fact[]): void {
    const lone: TestLink[] = [];
    for (const node of nodes) {
      const [link, next] = visit(node, locals, facts);
      if (
        link?.keyword === 'if' &&
        !next &&
        link.node.type === 'BlockStatement' &&
        !link.node.inverse &&
        hasTest(link)
      )
        lone.push(link);
    }
    reading.chains.push(...siblingChains(lone));
  }

  /** Gives the links, if the node starts a run of them. */
  function visit(node: AST.Node, locals: Locals, facts: Fact[]): Link[] {
    const link = linkAt(node, locals, facts);
    if (link) return visitLinks(link, locals);

    const test = testAt(node, locals, facts);
    if (test) reading.tests.push({ test, link: undefined });
    else if (node.type === 'ElementNode') {
      visitAll([...node.attributes, ...node.modifiers], locals, facts);
      visitAll(node.children, declare(locals, node), facts);
    } else
      visitAll(childrenOf(node), node.type === 'Block' ? declare(locals, node) : locals, facts);
    return [];
  }

  function visitLinks(first: Link, locals: Locals): Link[] {
    const links = [first];

    for (const link of links) {
      const { node, condition, test, keyword, facts } = link;
      if (test) reading.tests.push({ test, link });
      else visit(condition, locals, facts);

      const [branch, otherwise] =
        node.type === 'BlockStatement' ? [node.program, node.inverse] : node.params.slice(1);
      const given = (isTrue: boolean): Fact[] => [
        ...facts,
        ...factsFrom(condition, test, isTrue, locals, facts).map((fact) =>
          test ? { ...fact, link } : fact,
        ),
      ];
      if (branch) visit(branch, locals, given(keyword === 'if'));

      const known = given(keyword === 'unless');
      const next = linkAt(
        otherwise?.type === 'Block' ? onlyBlockIn(otherwise) : otherwise,
        locals,
        known,
      );
      if (next) {
        links.push(next);
      } else {
        if (otherwise) visit(otherwise, locals, known);
        reading.chains.push(...chainsAmong(links, link, otherwise ?? undefined, locals));
      }
    }
    return links;
  }

  function linkAt(
    node: AST.Node | null | undefined,
    locals: Locals,
    facts: Fact[],
  ): Link | undefined {
    if (!node || (node.type !== 'BlockStatement' && !isCall(node))) return undefined;

    // Any block may have an `{{else if}}`, an `{{#each}}` too.
    const opener = openers.get(node) ?? node;
    if (node.type === 'BlockStatement' && node.inverse?.chained)
      openers.set(node.inverse.body[0], opener);

    const [condition] = node.params;
    const helper = condition && helperAt(template, locals, node.path);
    if (!condition || !helper?.isTrusted || (helper.name !== 'if' && helper.name !== 'unless'))
      return undefined;
    return {
      node,
      keyword: helper.name,
      condition,
      test: testAt(condition, locals, facts),
      opener,
      facts,
    };
  }

  // Each part of a true `and` is true, and each part of a false `or` is false.
  function factsFrom(
    node: AST.Node,
    test: Test | undefined,
    isTrue: boolean,
    locals: Locals,
    facts: Fact[],
  ): Fact[] {
    if (test) return [{ test, isAmong: isTrue !== test.negated }];
    if (!isCall(node) || helperAt(template, locals, node.path)?.name !== (isTrue ? 'and' : 'or'))
      return [];
    return node.params.flatMap((part) =>
      factsFrom(part, testAt(part, locals, facts), isTrue, locals, facts),
    );
  }

  function chainsAmong(
    all: Link[],
    end: Link,
    otherwise: Chain['otherwise'],
    locals: Locals,
  ): Chain[] {
    // A final `unless` is an else too.
    const last = end.keyword === 'unless' ? end.node : otherwise;

    return bySubject(all.filter(hasTest)).map((links) => {
      const [{ test }] = links;
      const mentions = ({ condition, facts }: Link): boolean =>
        descendantsOf(condition).some(
          (node) => testAt(node, locals, facts)?.subject === test.subject,
        );

      return {
        form: end.node.type === 'BlockStatement' ? 'blocks' : 'inline',
        links,
        end,
        isMixed: all.length - all.findIndex(mentions) > links.length,
        otherwise,
        isGuarded: last !== undefined && descendantsOf(last).some((node) => guards(node, test)),
      };
    });
  }

  // Whether a node is an `assert-never` on a test's path, on an owner of that, or on its tag.
  function guards(node: AST.Node, { locals, path }: Test): boolean {
    const [value] =
      isCall(node) && isOurs(template, locals, node.path, 'assertNever') ? node.params : [];
    if (value?.type !== 'PathExpression') return false;

    const tested = segmentsOf(path);
    return (
      value.original === 'this.args' ||
      segmentsOf(value).every((name, index) => name === (tested[index] ?? name))
    );
  }

  visit(template.root, new Map(), []);
  return reading;
}

function hasTest(link: Link): link is TestLink {
  return link.test !== undefined;
}

function declare(locals: Locals, node: AST.Block | AST.ElementNode): Locals {
  if (node.blockParams.length === 0) return locals;
  return new Map([...locals, ...node.blockParams.map((name) => [name, node] as const)]);
}

function onlyBlockIn({ body }: AST.Block): AST.Node | undefined {
  const [only, ...more] = body.filter(
    (node) =>
      node.type !== 'MustacheCommentStatement' &&
      !(node.type === 'TextNode' && node.chars.trim() === ''),
  );
  return only?.type === 'BlockStatement' && more.length === 0 ? only : undefined;
}

/** The groups of two or more links that test one subject. */
function bySubject(links: TestLink[]): Chain['links'][] {
  const groups = new Map<string, Chain['links']>();
  for (const link of links) {
    if (!groups.get(link.test.subject)?.push(link)) groups.set(link.test.subject, [link]);
  }
  return [...groups.values()].filter(({ length }) => length > 1);
}

// Blocks that all make the same test choose nothing among the tags, so are no chain.
function siblingChains(lone: TestLink[]): Chain[] {
  const spell = (link: TestLink): string =>
    String([isPositive(link), ...link.test.tags.map(({ value }) => String(value))]);

  return bySubject(lone)
    .filter((links) => new Set(links.map(spell)).size > 1)
    .map((links) => ({
      form: 'siblings',
      links,
      end: links.at(-1) ?? links[0],
      isMixed: false,
      otherwise: undefined,
      isGuarded: false,
    }));
}

// The names that a template builds from a tag, such as `"badge-{{@status}}"`, `(concat "event/" kind)`
// and `class={{@state}}`.

import type { Subject } from './comparisons.mjs';
import { dasherize, helperAt } from './names.mjs';
import { spell, type Locals } from './scopes.mjs';
import { isCall, sourceOf, type AST, type Template, type Value } from './template.mjs';
import { oneLine } from './text.mjs';
import { childrenOf, lineageOf, unbraced } from './tree.mjs';

export interface BuiltName {
  /** The part of the name that stands for the tag. */
  node: AST.Node;
  /** The quoted attribute, the `concat` or the class. */
  join: AST.Node;
  locals: Locals;
  subject: Subject;
  /** Whether a falsy tag gives way to a default, as in `(or @size "small")`. */
  hasDefault: boolean;
  /** The name for a tag, with any other expression in it as the template writes it. */
  nameFor: (tag: Value) => string;
  /** The name with `*` for each expression, as in `event/*`. It stays the same if a subject is respelt. */
  fixedText: string;
  /** Whether it is all that `component` is given, and has no other expression in it. */
  isComponent: boolean;
}

interface TagSource {
  path: AST.PathExpression;
  /** The property of that path, if `get` reads one. */
  key: string | undefined;
  hasDefault: boolean;
}

/** Fixed text, or an expression. */
type Piece = string | AST.Node;

/** The helper that a node calls, if any. */
type CalleeOf = (node: AST.Node | undefined) => string | undefined;

// What is built in these need not exist anywhere else.
const FREE_ATTRIBUTES = /^(id|for|name|style|(data|aria)-.*)$/;

// A tag that stands alone in these is a name too. The second is that of ember-css-modules.
const CLASS_ATTRIBUTES = ['class', 'local-class'];

// These hand a name on as it is. Any other helper may look it up, as `t` does.
const HANDS_ON = /^(if|unless|or|concat|html-safe)$/;

// In the text of some pieces, this stands for the expression with that index.
const EXPRESSION = /\0(\d+)\0/g;

// The punctuation of a sentence, as in "It is ({{@status}}).", makes no name.
const OPENING_MARKS = /^[("'“‘«[¿¡]*$/;
const CLOSING_MARKS = /^(['’]s)?[.,:;!?…)"'”’»\]]*$/;

/** The names that a quoted attribute, a `concat` or the value of a class builds. Any other node has none. */
export function readBuiltNames(template: Template, locals: Locals, node: AST.Node): BuiltName[] {
  const calleeOf: CalleeOf = (one) =>
    isCall(one) ? helperAt(template, locals, one.path)?.name : undefined;
  const pieces = piecesAt(node, calleeOf);
  const subjects = subjectsAmong(node, pieces, calleeOf);
  if (subjects.length === 0) return [];

  // A part of a `concat` or of a class was read with that.
  const above = lineageOf(template.root, node).slice(0, -1);
  const parent = above.at(-1);
  if (isFree(above, calleeOf) || (parent && piecesAt(parent, calleeOf).length > 0)) return [];

  const isNameOfComponent =
    calleeOf(parent) === 'component' && isCall(parent) && parent.params[0] === node;
  const isOnlyExpression = pieces.filter((one) => typeof one !== 'string').length === 1;

  const print = (text: string): string =>
    text.replace(EXPRESSION, (_, index: string) => braced(template, pieces[Number(index)] ?? ''));

  return subjects.map(({ piece, path, key, hasDefault, before, after }) => ({
    node: piece,
    join: node,
    locals,
    subject: { path, key, id: [spell(locals, path), key ?? []].flat().join('.') },
    hasDefault,
    nameFor: (tag) => `${print(before)}${tag}${print(after)}`,
    fixedText: `${before}*${after}`.replace(EXPRESSION, '*'),
    isComponent: isNameOfComponent && isOnlyExpression,
  }));
}

/** Whether a name may be built in a node. It goes by spelling alone, so it needs no types. */
export function mayBuildName(node: AST.Node, above: AST.Node[] = []): boolean {
  const calleeOf: CalleeOf = (one) =>
    isCall(one) && one.path.type === 'PathExpression' ? dasherize(one.path.original) : undefined;
  const subjects = subjectsAmong(node, piecesAt(node, calleeOf), calleeOf);
  if (subjects.length > 0 && !isFree(above, calleeOf)) return true;

  const lineage = [...above, node];
  return childrenOf(node).some((child) => mayBuildName(child, lineage));
}

/** Whether a name under these nodes is the value of a free attribute, and no helper's argument. */
function isFree(above: AST.Node[], calleeOf: CalleeOf): boolean {
  const index = above.findIndex((one) => one.type === 'AttrNode' && FREE_ATTRIBUTES.test(one.name));
  const calls = above.slice(index).filter(isCall);
  return index >= 0 && calls.every((call) => HANDS_ON.test(calleeOf(call) ?? ''));
}

function isJoin(node: AST.Node, calleeOf: CalleeOf): boolean {
  return node.type === 'ConcatStatement' || calleeOf(node) === 'concat';
}

function isClassList(node: AST.Node): node is AST.AttrNode {
  return node.type === 'AttrNode' && CLASS_ATTRIBUTES.includes(node.name);
}

/** The pieces of a node that may build names. Any other has none. */
function piecesAt(node: AST.Node, calleeOf: CalleeOf): Piece[] {
  if (isClassList(node)) return piecesOf(node.value, calleeOf);
  return isJoin(node, calleeOf) ? piecesOf(node, calleeOf) : [];
}

function piecesOf(node: AST.Node, calleeOf: CalleeOf): Piece[] {
  if (isJoin(node, calleeOf)) {
    const parts = isCall(node) ? node.params : childrenOf(node);
    return parts.flatMap((part) => piecesOf(part, calleeOf));
  }

  const inner = unbraced(node);
  if (inner.type === 'TextNode') return [inner.chars];
  return inner.type === 'StringLiteral' || inner.type === 'NumberLiteral'
    ? [String(inner.value)]
    : [node];
}

/** Each piece that is a subject with fixed text directly beside it, or a whole class, and the rest of its word. */
function subjectsAmong(
  holder: AST.Node,
  pieces: Piece[],
  calleeOf: CalleeOf,
): (TagSource & { piece: AST.Node; before: string; after: string })[] {
  const texts = pieces.map((piece, index) => (typeof piece === 'string' ? piece : `\0${index}\0`));

  return pieces.flatMap((piece, index) => {
    const source = typeof piece !== 'string' && sourceIn(unbraced(piece), calleeOf);
    if (!source) return [];

    const before = texts.slice(0, index).join('').split(/\s/).at(-1) ?? '';
    const after =
      texts
        .slice(index + 1)
        .join('')
        .split(/\s/)[0] ?? '';
    const followsText = !before.endsWith('\0') && !OPENING_MARKS.test(before);
    const precedesText = !after.startsWith('\0') && !CLOSING_MARKS.test(after);
    const isWholeClass = isClassList(holder) && before + after === '';
    return followsText || precedesText || isWholeClass ? { ...source, piece, before, after } : [];
  });
}

/**
 * The path that a part of a name takes its tag from. It is `@size` in `(or @size "small")`,
 * `(if @size @size "small")` and `(as-known @size)`, and `@event` with a key in `(get @event "kind")`.
 */
function sourceIn(node: AST.Node, calleeOf: CalleeOf): TagSource | undefined {
  if (node.type === 'PathExpression') return { path: node, key: undefined, hasDefault: false };

  const [first, second] = isCall(node) ? node.params : [];
  const inner = first && sourceIn(first, calleeOf);
  if (!inner) return undefined;

  switch (calleeOf(node)) {
    case 'as-known':
      return inner;
    case 'or':
      return { ...inner, hasDefault: true };
    case 'if': {
      const given = second && sourceIn(second, calleeOf);
      const isRepeated = given?.path.original === inner.path.original && given.key === inner.key;
      return isRepeated ? { ...inner, hasDefault: true } : undefined;
    }
    case 'get':
      return first === inner.path && second?.type === 'StringLiteral'
        ? { ...inner, key: second.value }
        : undefined;
    default:
      return undefined;
  }
}

/** `{{@size}}`, whether that stands in an attribute or is an argument of `concat`. */
function braced(template: Template, piece: Piece): string {
  if (typeof piece === 'string') return piece;

  const source = oneLine(sourceOf(template, piece));
  if (piece.type === 'MustacheStatement') return source;
  return `{{${piece.type === 'SubExpression' ? source.slice(1, -1) : source}}}`;
}

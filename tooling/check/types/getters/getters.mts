// Reads a getter, or a function that is given the subject, as the condition that it holds.

import type TS from 'typescript';

import type { Test } from '../../../templates/comparisons.mjs';
import {
  not,
  type Condition,
  type GetterReader,
  type Read,
} from '../../../templates/conditions.mjs';
import { mayCallTest } from '../../../templates/names.mjs';
import {
  localAt,
  spell,
  spellHead,
  unaliased,
  type Locals,
  type Scoped,
} from '../../../templates/scopes.mjs';
import { isCall, tailOf, type AST, type Value } from '../../../templates/template.mjs';
import type { GetterNames } from '../../program/getter-names.mjs';
import { accessAt, EQUALITY } from '../../program/nodes.mjs';
import type { Snapshot } from '../../program/snapshot.mjs';
import { termsReadBy } from './reads.mjs';
import type { TagTypes } from '../tag-types.mjs';
import { Terms, type Term } from './terms.mjs';
import type { GetterSubject, TagSet } from '../typed-template.mjs';

/** Where a template uses a getter. */
interface Use extends Scoped {
  path: AST.PathExpression;
  node: Test['call'];
  /** How many more parts to work out. Getters that each call the next twice would otherwise take for ever. */
  budget: number;
}

const MOST_PARTS = 500;

export class Getters implements GetterReader {
  readonly #terms: Terms;
  readonly #ids = new Map<string, string | undefined>();

  constructor(
    private readonly snapshot: Snapshot,
    private readonly tagTypes: TagTypes,
    private readonly expressionAt: (node: AST.Node) => TS.Node | undefined,
  ) {
    this.#terms = new Terms(snapshot.project.ts, snapshot.program.getTypeChecker(), tagTypes);
  }

  // A path keeps its first answer, though a test after that may narrow its owner to another getter.
  idOf(locals: Locals, path: AST.PathExpression, id: string): string {
    if (!this.#ids.has(id) && this.#mayName('all', id.split('.'))) {
      const keys = id.slice(spell(locals, path).length).split('.').slice(1);
      const start = this.#termAt({ node: path, locals });
      const end =
        start && keys.reduce((term, key) => this.#terms.property(term, key, term.node), start);
      this.#ids.set(id, end?.id);
    }
    return this.#ids.get(id) ?? id;
  }

  conditionOf(scoped: Scoped, isBare = false): Condition | undefined {
    const { node, locals } = scoped;
    const { node: value } = unaliased(scoped);
    const mayHold =
      value.type === 'PathExpression'
        ? this.#mayName(isBare ? 'testing' : 'all', tailOf(value).slice(-1))
        : mayCallTest(value);
    if (!mayHold) return undefined;

    const path = isCall(node) ? node.path : node;
    if (path.type !== 'PathExpression' || (node.type !== 'PathExpression' && !isCall(node)))
      return undefined;

    const term = this.#termAt({ node, locals });
    return term?.value && this.#read(term, { node, locals, path, budget: MOST_PARTS });
  }

  readsOf(scoped: Scoped): Read[] {
    const path = isCall(scoped.node) ? scoped.node.path : scoped.node;
    const term = this.#termAt(scoped);
    return term && path.type === 'PathExpression' ? this.#readsOf(term, path) : [];
  }

  #mayName(kind: keyof GetterNames, keys: string[]): boolean {
    return keys.some((key) => this.snapshot.getterNames?.[kind].has(key) ?? true);
  }

  #read(term: Term, use: Use): Condition {
    const { ts } = this.snapshot.project;
    const { value: code } = term;
    const opaque = (): Condition => ({
      kind: 'other',
      node: use.node,
      locals: use.locals,
      id: term.id ?? `(${term.node.getText()} of ${code?.self?.id})`,
      reads: () => this.#readsOf(term, use.path, true),
    });
    if (!code || use.budget-- <= 0) return opaque();

    const { node } = code;
    const termOf = (inner: TS.Node): Term => this.#terms.of({ ...code, node: inner });
    const read = (inner: TS.Node): Condition => this.#read(termOf(inner), use);
    if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken)
      return not(read(node.operand));

    if (ts.isCallExpression(node)) {
      const { owner, name } = accessAt(ts, node.expression) ?? {};
      const [item, ...more] = node.arguments;
      if (!owner || name?.text !== 'includes' || !item || more.length > 0) return opaque();
      return this.#test(termOf(item), this.#itemsOf(termOf(owner)), use) ?? opaque();
    }
    if (!ts.isBinaryExpression(node)) return opaque();

    const operator = node.operatorToken.getText();
    if (operator === '&&' || operator === '||')
      return { kind: operator === '&&' ? 'and' : 'or', parts: [read(node.left), read(node.right)] };
    if (!EQUALITY.test(operator)) return opaque();

    const [left, right] = [termOf(node.left), termOf(node.right)];
    const isLoose = operator.length === 2;
    const test =
      this.#test(left, this.#constantsOf([right.types()]), use, isLoose) ??
      this.#test(right, this.#constantsOf([left.types()]), use, isLoose);
    if (!test) return opaque();
    return operator.startsWith('!') ? not(test) : test;
  }

  #test(term: Term, values: Value[] | undefined, use: Use, isLoose = false): Condition | undefined {
    if (!term.id || !values) return undefined;

    const { node, locals, path } = use;
    const subject = this.#subjectOf(term, path);
    const alike = isLoose
      ? [null, undefined, ...subject.type().tags].filter((tag) => tag == values[0])
      : [];
    const tags = [...new Set([...values, ...alike])].map((value) => ({ node: path, value }));
    return {
      kind: 'test',
      test: { call: node, locals, subject, by: undefined, tags, negated: false, helpers: [] },
      reads: () => this.#readsOf(term, path, true),
    };
  }

  /** The items of a list that is written in place, or is a constant. An empty one is filled elsewhere. */
  #itemsOf({ value: code, types }: Term): Value[] | undefined {
    const { ts } = this.snapshot.project;
    if (!code || !ts.isArrayLiteralExpression(code.node))
      return this.#constantsOf(this.tagTypes.elementsOf(types()));

    const items = code.node.elements.map((node) => {
      if (!ts.isSpreadElement(node))
        return this.#constantsOf([this.#terms.of({ ...code, node }).types()]);
      const inside = this.#terms.enter(code, node, node.expression);
      return inside && this.#itemsOf(this.#terms.of(inside));
    });
    return items.length > 0 && items.every((one) => one !== undefined) ? items.flat() : undefined;
  }

  /** The value of each of these types, if each has just one. */
  #constantsOf(types: TS.Type[][]): Value[] | undefined {
    const constants = types.map((members) => this.tagTypes.onlyValueOf(members));
    return types.length > 0 && constants.every((one) => one !== undefined)
      ? constants.map(({ value }) => value)
      : undefined;
  }

  #readsOf(start: Term, path: AST.PathExpression, isRead = false): Read[] {
    const own = isRead && start.id ? [{ term: start, isHandedOn: false }] : [];
    return [...own, ...termsReadBy(this.snapshot.project.ts, this.#terms, start)].map(
      ({ term, isHandedOn }) => ({
        subject: this.#subjectOf(term, path),
        isHandedOn,
      }),
    );
  }

  #subjectOf({ id = '', name = id, types, node }: Term, path: AST.PathExpression): GetterSubject {
    const type = (): TagSet => this.tagTypes.tagsOf(types());
    return { path, key: undefined, id, name: name.replace(/^this\.args\./, '@'), type, node };
  }

  #termAt(scoped: Scoped): Term | undefined {
    const terms = this.#terms;
    const { node, locals } = unaliased(scoped);
    const expression = this.expressionAt(node);
    if (!expression) return undefined;

    const plain: Term = { node: expression, types: () => terms.typesAt(expression) };
    if (node.type === 'PathExpression')
      return this.#termOfPath(locals, node, tailOf(node), expression);
    if (!isCall(node)) return plain;

    const callee = this.#termAt({ node: node.path, locals });
    const args = node.params.map((one) => this.#termAt({ node: one, locals }) ?? plain);
    return callee && terms.call(callee, args, plain);
  }

  /** The term for a path as far as `keys`, whose TypeScript is `node`. Its type is as the template narrows it. */
  #termOfPath(
    locals: Locals,
    path: AST.PathExpression,
    keys: string[],
    node: TS.Node,
  ): Term | undefined {
    const terms = this.#terms;
    const types = (): TS.Type[] => terms.typesAt(node);
    const key = keys.at(-1);
    if (key !== undefined) {
      const inner = accessAt(this.snapshot.project.ts, node)?.owner;
      const owner = inner && this.#termOfPath(locals, path, keys.slice(0, -1), inner);
      return owner && { ...terms.property(owner, key, node), types };
    }

    const { head, original } = path;
    const local = localAt(locals, path);
    const alias = local?.value && this.#termAt(local.value);
    const functions = head.type === 'VarHead' && !local ? terms.functionsAt(node) : undefined;
    return {
      id: alias?.id ?? spellHead(locals, path),
      name: original.split('.')[0],
      node,
      types,
      functions,
    };
  }
}

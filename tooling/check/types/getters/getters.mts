// Follows a path or a call in a template to the getter, the function or the guard behind it.

import type TS from 'typescript';

import type { Subject } from '../../../templates/comparisons.mjs';
import type { Condition, GetterReader, Read } from '../../../templates/conditions.mjs';
import { mayCallTest } from '../../../templates/names.mjs';
import {
  localAt,
  spell,
  spellHead,
  unaliased,
  type Locals,
  type Scoped,
} from '../../../templates/scopes.mjs';
import { isCall, tailOf, type AST } from '../../../templates/template.mjs';
import type { GetterNames } from '../../program/getter-names.mjs';
import { accessAt } from '../../program/nodes.mjs';
import type { Snapshot } from '../../program/snapshot.mjs';
import type { TagTypes } from '../tag-types.mjs';
import { conditionHeldBy } from './held-conditions.mjs';
import { Subjects } from './subjects.mjs';
import { Terms, type Term } from './terms.mjs';

const shared = new WeakMap<Snapshot, { terms: Terms; subjects: Subjects }>();

export class Getters implements GetterReader {
  readonly #terms: Terms;
  readonly #subjects: Subjects;
  readonly #ids = new Map<string, string | undefined>();

  constructor(
    private readonly snapshot: Snapshot,
    tagTypes: TagTypes,
    private readonly expressionAt: (node: AST.Node) => TS.Node | undefined,
    private readonly withGuards = false,
  ) {
    const { project, program } = snapshot;
    const known = shared.get(snapshot);
    this.#terms = known?.terms ?? new Terms(project.ts, program.getTypeChecker(), tagTypes);
    this.#subjects = known?.subjects ?? new Subjects(this.#terms);
    shared.set(snapshot, { terms: this.#terms, subjects: this.#subjects });
  }

  // A path keeps its first answer, though a test after that may narrow its owner to another getter.
  idOf(locals: Locals, path: AST.PathExpression, id: string): string {
    if (!this.#ids.has(id) && this.#mayName('all', id.split('.'))) {
      const keys = id.slice(spell(locals, path).length + 1);
      const start = this.#termAt({ node: path, locals });
      const end = start && keys ? this.#terms.path(start, keys, start.node) : start;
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
    if (!term?.value && !term?.call) return undefined;

    // What is printed or passed on is a test only if it may be `true` or `false`.
    const admits = (tag: boolean): boolean => this.#terms.tagTypes.tagsOf(term.types()).admits(tag);
    if (isBare && !isCall(node) && !admits(true) && !admits(false)) return undefined;

    const use = { node, locals, path, withGuards: this.withGuards };
    return conditionHeldBy(this.#terms, this.#subjects, term, use);
  }

  readsOf(scoped: Scoped): Read[] {
    const path = isCall(scoped.node) ? scoped.node.path : scoped.node;
    if (path.type !== 'PathExpression') return [];

    const keys = spell(scoped.locals, path).split('.');
    const mayRead = unaliased(scoped).node.type !== 'PathExpression' || this.#mayName('all', keys);
    const term = mayRead ? this.#termAt(scoped) : undefined;
    return term ? this.#subjects.readBy(term, path) : [];
  }

  unionAt(scoped: Scoped): Subject | undefined {
    const term = this.#termAt(scoped);
    if (!term || scoped.node.type !== 'PathExpression') return undefined;
    return this.#subjects.asUnion(term, scoped.node);
  }

  /** Where a subject's path is read, once each `{{#let}}` and each getter that only returns a path is seen through. */
  originOf({ path, locals }: Subject): TS.Node | undefined {
    if (!locals) return undefined;

    const isAlias =
      localAt(locals, path)?.value !== undefined || this.#mayName('all', tailOf(path));
    return isAlias ? this.#termAt({ node: path, locals })?.node : undefined;
  }

  #mayName(kind: keyof GetterNames, keys: string[]): boolean {
    return keys.some((key) => this.snapshot.getterNames?.[kind].has(key) ?? true);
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
    // A guard has narrowed the name that it was given, and not the path that a `{{#let}}` took that from.
    const args = node.params.map((one) => (): Term => {
      const [term, own] = [this.#termAt({ node: one, locals }), this.expressionAt(one)];
      return term && own ? { ...term, types: () => terms.typesAt(own) } : plain;
    });
    const first = node.params[0] && this.expressionAt(node.params[0]);
    const call = terms.ts.findAncestor(first?.parent, terms.ts.isCallExpression);
    return (
      callee && { ...terms.call(callee, args, plain), call: call && { node: call, callee, args } }
    );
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
      const inner = accessAt(terms.ts, node)?.owner;
      const owner = inner && this.#termOfPath(locals, path, keys.slice(0, -1), inner);
      const term = owner && terms.property(owner, key, node);
      return term && { ...term, types, declaredTypes: term.types };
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
      declaredTypes() {
        const own = terms.checker.getSymbolAtLocation(node);
        return terms.tagTypes.membersOf(own && terms.checker.getTypeOfSymbol(own));
      },
      functions,
      partOf: alias && { term: alias, keys: '' },
    };
  }
}

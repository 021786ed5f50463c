// Asks TypeScript about a template's nodes, through Glint's mapping of each to an expression.

import type TS from 'typescript';

import { RUN_TIME, type Subject, type Table } from '../../templates/comparisons.mjs';
import { isPresent, type AST, type PathTypes, type Value } from '../../templates/template.mjs';
import type { TypeScript } from '../config/typescript.mjs';
import { isInstalled } from '../files/paths.mjs';
import { mappingsIn, type Mapping, type Span } from '../glint/adapter.mjs';
import { accessAt, nodeAt } from '../program/nodes.mjs';
import type { Snapshot } from '../program/snapshot.mjs';
import { knownModuleOf } from './exports.mjs';
import { isInGetter } from './getter-subject.mjs';
import { Getters } from './getters/getters.mjs';
import {
  brokenImportsAmong,
  faultAmong,
  syntaxErrorAmong,
  wildcardImportsAmong,
  type BrokenImport,
} from './lost-types.mjs';
import type { TagSet } from './tag-set.mjs';
import { TagTypes } from './tag-types.mjs';
import { TypeNames } from './type-names.mjs';
import { filesSpelling, sourcesOfType } from './type-sources.mjs';

type Path = AST.PathExpression;

/** What holds a tag, and under which key. */
interface Owner {
  type: TS.Type | undefined;
  key: string;
}

export class TemplateTypes implements PathTypes {
  readonly getters: Getters;
  /** As `getters`, and each call of a type guard is a test too. */
  readonly gettersAndGuards: Getters;
  readonly names: TypeNames;

  readonly #ts: TypeScript;
  readonly #checker: TS.TypeChecker;
  readonly #tagTypes: TagTypes;
  readonly #mappings: Map<AST.Node, Mapping>;
  readonly #types = new Map<AST.Node, TS.Type | undefined>();

  constructor(
    private readonly snapshot: Snapshot,
    private readonly source: TS.SourceFile,
    private readonly span: Span,
  ) {
    this.#ts = snapshot.project.ts;
    this.#checker = snapshot.program.getTypeChecker();
    this.names = new TypeNames(snapshot);
    this.#tagTypes = new TagTypes(this.#ts, this.#checker, this.names);
    this.#mappings = new Map(mappingsIn(span.mapping).map((one) => [one.sourceNode, one]));

    const expressionAt = (node: AST.Node): TS.Node | undefined => this.#expressionAt(node);
    this.getters = new Getters(snapshot, this.#tagTypes, expressionAt);
    this.gettersAndGuards = new Getters(snapshot, this.#tagTypes, expressionAt, true);
  }

  constantAt(path: Path): { value: Value; name?: string | undefined } | undefined {
    return this.#tagTypes.onlyValueOf(this.#tagTypes.membersOf(this.#typeAt(path)));
  }

  mayBeObject(path: Path): boolean {
    return this.#objectsIn(this.#typeAt(path)).length > 0;
  }

  /** Whether Glint wrote any TypeScript for a path. */
  isChecked(path: Path): boolean {
    return this.#mappings.has(path);
  }

  isGetter(path: Path): boolean {
    const name = accessAt(this.#ts, this.#expressionAt(path))?.name;
    const declarations = name && this.#checker.getSymbolAtLocation(name)?.declarations;
    return declarations?.some((one) => this.#ts.isGetAccessor(one) && one.body) ?? false;
  }

  // A proxy's types need not declare `isTruthy`, but have its `content`.
  mayBeEmpty(path: Path): boolean {
    const isProxy = (type: TS.Type): boolean =>
      isInstalled(type.getProperty('content')?.declarations?.[0]?.getSourceFile().fileName ?? '');
    return this.#objectsIn(this.#typeAt(path)).some(
      (type) =>
        isProxy(type) || ['length', 'isTruthy', 'toHTML'].some((key) => type.getProperty(key)),
    );
  }

  takesNever(argument: Path): boolean {
    const [ts, checker] = [this.#ts, this.#checker];
    const value = this.#expressionAt(argument);
    const call = ts.findAncestor(value?.parent, ts.isCallExpression);
    if (!value || !call) return false;

    // The signature is taken as it is declared, since a type parameter is `never` for any `never`.
    const index = call.arguments.findIndex(({ end }) => value.end <= end);
    const name =
      ts.isPropertyAssignment(value.parent) && checker.getSymbolAtLocation(value.parent.name)?.name;
    const signatures = checker.getTypeAtLocation(call.expression).getCallSignatures();
    const takesNone = (signature: TS.Signature): boolean => {
      const parameter = signature.getTypeParameterAtPosition(index);
      const property = name && checker.getPropertyOfType(parameter.getNonNullableType(), name);
      const type = property ? checker.getTypeOfSymbol(property) : parameter;
      const { tags, hasNonLiteral } = this.#tagTypes.tagsOf(this.#tagTypes.membersOf(type));
      return !hasNonLiteral && !tags.some(isPresent);
    };
    return signatures.length > 0 && signatures.every(takesNone);
  }

  tagsAt(node: AST.Node, key?: string, isList = false): TagSet {
    const members = this.#tagTypes.membersOf(this.#typeAt(node));
    const items = isList ? members.flatMap((list) => this.#itemsOf(list)) : members;
    const tags = this.#tagTypes.tagsOf(items, key);
    return this.#typeAt(node) ? tags : { ...tags, print: () => 'not worked out by Glint' };
  }

  /** A subject's tags where it is written, or those of each item of a list. */
  tagsOf(subject: Subject, isList?: boolean): TagSet {
    // What is left of a union in a file that does not parse is worse than no type at all.
    if (syntaxErrorAmong(this.snapshot, () => this.#sourcesOf(subject)))
      return this.#tagTypes.tagsOf([this.#checker.getAnyType()]);
    if (isInGetter(subject)) return subject.type();

    const { path, key } = subject;
    if (key === RUN_TIME)
      return { ...this.tagsAt(path, undefined, isList), tags: [], hasNonLiteral: true };
    return this.tagsAt(path, key, isList);
  }

  /**
   * As `tagsOf`, but a tag that a `string` beside it has absorbed is taken from the members of its owner.
   * In `{ type: 'a' } | { type: string }`, the type of `type` is `string`, and its tags are `"a"`.
   */
  tagsOfMembers(subject: Subject, isList?: boolean): TagSet {
    const direct = this.tagsOf(subject, isList);
    if (isList || subject.key === RUN_TIME || !direct.hasNonLiteral || direct.isUntyped)
      return direct;

    const owner = isInGetter(subject)
      ? this.#ownerAt(subject.node)
      : this.#ownerOf(subject, this.getters.originOf(subject));
    const own = owner && this.#tagTypes.tagsOf(this.#objectsIn(owner.type), owner.key);
    const hasMore = own?.tags.some((tag) => isPresent(tag) && !direct.tags.includes(tag));
    return own?.hasNonLiteral && hasMore ? own : direct;
  }

  /** Whether a getter hands `any` on as another type, as `get isOpen(): boolean { return this.untyped; }` does. */
  handsOnAny(subject: Subject): boolean {
    const origin = this.getters.originOf(subject);
    if (!origin) return false;
    return this.#tagTypes.tagsOf([this.#checker.getTypeAtLocation(origin)]).isUntyped;
  }

  keysAt(path: Path): string[] {
    const maps = this.#objectsIn(this.#typeAt(path));
    return maps.flatMap((map) => map.getProperties().map(({ name }) => name));
  }

  /** The constants of the object that a path ends in: those of `this.GEARS`, for `this.GEARS.Low`. */
  tableAt(node: AST.Node): Table {
    return this.#tagTypes.tableOf(this.#objectsIn(this.#ownerTypeAt(node)));
  }

  /** For each object that may hold a subject's tag, its tags there or at another key. */
  tagsByMember(subject: Subject, key?: string): TagSet[] {
    const owner = this.#ownerOf(subject);
    return this.#objectsIn(owner?.type).map((member) =>
      this.#tagTypes.tagsOf([member], key ?? owner?.key),
    );
  }

  /** The fault that may have cost a subject its type. It is a clause for "since…". */
  whyLost(subject: Subject): string | undefined {
    const sources = this.#sourcesOf(subject);
    return syntaxErrorAmong(this.snapshot, () => sources) ?? faultAmong(this.snapshot, sources);
  }

  /** Each import that may have cost a subject its type, even one inside a package. */
  brokenImportsOf(subject: Subject): BrokenImport[] {
    const { snapshot } = this;
    const sources = this.#sourcesOf(subject, true);
    return [...brokenImportsAmong(snapshot, sources), ...wildcardImportsAmong(snapshot, sources)];
  }

  /** Whether a subject has its type through `as-known`, or an owner of it has: `embed`, for `embed.type`. */
  isAssumedKnown(subject: Subject): boolean {
    const isAsKnown = (node: TS.Node): boolean => {
      const name = this.#ts.isFunctionDeclaration(node) ? node.name : undefined;
      const symbol = name?.text === 'asKnown' ? this.#checker.getSymbolAtLocation(name) : undefined;
      return symbol !== undefined && knownModuleOf(this.snapshot, symbol) !== undefined;
    };
    const isAssumed = (node: TS.Node | undefined): boolean =>
      node !== undefined &&
      (sourcesOfType(this.snapshot, node, [], true).some(isAsKnown) ||
        isAssumed(accessAt(this.#ts, node)?.owner));
    return isAssumed(isInGetter(subject) ? subject.node : this.#expressionAt(subject.path));
  }

  /** The files that a subject's type has these tags from. */
  filesWith(subject: Subject, tags: Value[]): string[] {
    return filesSpelling(this.snapshot, this.#sourcesOf(subject, true), tags);
  }

  /** The tags of whatever holds a subject's tag, where `null` is a tag of its own. */
  ownerTagsOf(subject: Subject): TagSet | undefined {
    const owner = this.#ownerOf(subject);
    return owner && this.#tagTypes.tagsOf(this.#tagTypes.membersOf(owner.type), owner.key);
  }

  /** The name beside a path's last that holds a value: `Top`, for `this.Gear.Low` and 2. */
  nameBeside(path: Path, value: Value): string | undefined {
    return this.#tagTypes
      .constantsIn(this.#ownerTypeAt(path))
      .find(([held, name]) => held === value && /^[a-z_$][\w$]*$/i.test(name))?.[1];
  }

  /** Whether a value is sure to be a primitive, may be called, or is neither. */
  kindAt(node: AST.Node): 'primitive' | 'function' | 'other' {
    if (node.type.endsWith('Literal')) return 'primitive';

    const { TypeFlags } = this.#ts;
    const members = this.#tagTypes.membersOf(this.#typeAt(node));
    const isPrimitive = ({ flags }: TS.Type): boolean =>
      (flags & (TypeFlags.PossiblyFalsy | TypeFlags.StringLike | TypeFlags.Enum)) !== 0;
    if (members.some((one) => one.getCallSignatures().length > 0)) return 'function';
    return members.length > 0 && members.every(isPrimitive) ? 'primitive' : 'other';
  }

  /** Whether Glint narrows by a condition: it wrote operators for it, or it calls a type guard. */
  narrows(condition: AST.Node): boolean {
    const ts = this.#ts;
    const isGuard = (node: TS.Node | undefined): boolean => {
      if (!node) return false;
      if (ts.isParenthesizedExpression(node)) return isGuard(node.expression);
      if (ts.isPrefixUnaryExpression(node)) return isGuard(node.operand);
      if (ts.isBinaryExpression(node)) {
        const operator = node.operatorToken.getText();
        if (operator === '===' || operator === '!==') return true;
        return (operator === ',' || isGuard(node.left)) && isGuard(node.right);
      }
      const signature = ts.isCallExpression(node) && this.#checker.getResolvedSignature(node);
      return Boolean(signature && this.#checker.getTypePredicateOfSignature(signature));
    };
    return isGuard(this.#expressionAt(condition));
  }

  #sourcesOf(subject: Subject, entersPackages = false): TS.Node[] {
    const { path } = subject;
    const written = isInGetter(subject) ? subject.node : this.#expressionAt(path);

    // The `string` of `get type(): string { return this.embed.type; }` does not say where its tags are from.
    const isWidened =
      entersPackages && this.kindAt(path) === 'primitive' && this.tagsAt(path).hasNonLiteral;
    const expression = (isWidened && this.getters.originOf(subject)) || written;
    const keys = typeof subject.key === 'string' ? subject.key.split('.') : [];
    return expression ? sourcesOfType(this.snapshot, expression, keys, entersPackages) : [];
  }

  /** The type of `this.Gear`, for `this.Gear.Low`. */
  #ownerTypeAt(node: AST.Node): TS.Type | undefined {
    const owner = accessAt(this.#ts, this.#expressionAt(node))?.owner;
    return owner && this.#checker.getTypeAtLocation(owner);
  }

  /** `origin` is where the subject's path is read, if that is not where it is written. */
  #ownerOf(subject: Subject, origin?: TS.Node): Owner | undefined {
    const { path, key } = subject;
    if (isInGetter(subject)) return undefined;
    if (typeof key === 'string' && this.mayBeObject(path)) return { type: this.#typeAt(path), key };

    return this.#ownerAt(origin ?? this.#expressionAt(path));
  }

  #ownerAt(expression: TS.Node | undefined): Owner | undefined {
    const access = accessAt(this.#ts, expression);
    return access && { type: this.#checker.getTypeAtLocation(access.owner), key: access.name.text };
  }

  // An array has an index, and any other list that `filter-variant` takes has a `forEach`.
  #itemsOf(list: TS.Type): TS.Type[] {
    const checker = this.#checker;
    const firstParameterOf = (symbol: TS.Symbol | undefined): TS.Symbol | undefined =>
      symbol && checker.getTypeOfSymbol(symbol).getCallSignatures()[0]?.parameters[0];
    if (!this.#tagTypes.isObject(list)) return this.#tagTypes.constantOf(list) ? [] : [list];

    const item = firstParameterOf(firstParameterOf(list.getProperty('forEach')));
    return this.#tagTypes.membersOf(
      list.getNumberIndexType() ?? (item && checker.getTypeOfSymbol(item)),
    );
  }

  #objectsIn(type: TS.Type | undefined): TS.Type[] {
    return this.#tagTypes.membersOf(type).filter((member) => this.#tagTypes.isObject(member));
  }

  #typeAt(node: AST.Node): TS.Type | undefined {
    if (!this.#types.has(node)) {
      const expression = this.#expressionAt(node);
      this.#types.set(node, expression && this.#checker.getTypeAtLocation(expression));
    }
    return this.#types.get(node);
  }

  #expressionAt(node: AST.Node): TS.Node | undefined {
    const range = this.#mappings.get(node)?.transformedRange;
    const { transformedStart } = this.span;
    return (
      range && nodeAt(this.source, transformedStart + range.start, transformedStart + range.end)
    );
  }
}

// The tags that a type has.

import type TS from 'typescript';

import type { Table } from '../../templates/comparisons.mjs';
import type { Value } from '../../templates/template.mjs';
import type { TypeScript } from '../config/typescript.mjs';
import type { TagSet } from './tag-set.mjs';
import type { TypeNames } from './type-names.mjs';

// Relay and graphql-codegen write these, and no server sends them.
const PLACEHOLDERS: Value[] = ['%future added value', '%other'];

const byName = new Intl.Collator('en', { numeric: true }).compare;

/** Each tag once, in an order that does not depend on the compiler's. */
export function sortedTags(tags: Value[]): Value[] {
  return [...new Set(tags)].sort((a, b) => byName(String(a), String(b)));
}

export class TagTypes {
  constructor(
    private readonly ts: TypeScript,
    private readonly checker: TS.TypeChecker,
    readonly names: TypeNames,
  ) {}

  /** The members of a union. A type parameter has those of its constraint. */
  membersOf(type: TS.Type | undefined): TS.Type[] {
    const known = type && (this.checker.getBaseConstraintOfType(type) ?? type);
    if (!known || known.flags & this.ts.TypeFlags.Never) return [];
    return known.isUnion() ? known.types : [known];
  }

  /** The one value that a type has, and its name if it is a member of an enum. */
  constantOf(type: TS.Type): { value: Value; name?: string | undefined } | undefined {
    const { TypeFlags } = this.ts;
    if (type.isStringLiteral() || type.isNumberLiteral())
      return { value: type.value, name: this.nameInEnum(type, type.value) };
    if (type.flags & TypeFlags.BooleanLiteral)
      return { value: this.checker.typeToString(type) === 'true' };
    if (type.flags & TypeFlags.Null) return { value: null };
    if (type.flags & TypeFlags.VoidLike) return { value: undefined };

    // A literal with a brand, or a type parameter that was narrowed to one.
    return type.isIntersection()
      ? type.types.map((part) => this.constantOf(part)).find(Boolean)
      : undefined;
  }

  /** As `constantOf`, for a type that has these members. */
  onlyValueOf([only, ...more]: TS.Type[]): ReturnType<TagTypes['constantOf']> {
    return only && more.length === 0 ? this.constantOf(only) : undefined;
  }

  /** The members of each element's type, for a list whose type fixes them, as `as const` does. */
  elementsOf([list, ...more]: TS.Type[]): TS.Type[][] {
    const isTuple = list && more.length === 0 && this.checker.isTupleType(list);
    const length = isTuple ? this.onlyValueOf(this.read(list, 'length'))?.value : 0;
    return Array.from({ length: Number(length ?? 0) }, (_, index) =>
      list ? this.read(list, `${index}`) : [],
    );
  }

  /** Each property that has only one value, as that value and the property's name. */
  constantsIn(owner: TS.Type | undefined): (readonly [Value, string])[] {
    return (owner?.getProperties() ?? []).flatMap((one) => {
      const constant = this.onlyValueOf(this.membersOf(this.checker.getTypeOfSymbol(one)));
      return constant ? [[constant.value, one.name] as const] : [];
    });
  }

  /** Where several keys hold one value, the first stands for it. */
  tableOf([owner, ...more]: TS.Type[]): Table {
    return new Map(more.length === 0 ? this.constantsIn(owner).reverse() : []);
  }

  isObject(type: TS.Type): boolean {
    const { TypeFlags } = this.ts;
    return type.isIntersection()
      ? type.types.every((part) => this.isObject(part))
      : (type.flags & (TypeFlags.Object | TypeFlags.NonPrimitive)) !== 0;
  }

  /** The tags of some members. Objects have theirs at `key`, if there is one. */
  tagsOf(members: TS.Type[], key?: string): TagSet {
    const types = members.flatMap((member) =>
      key !== undefined && this.isObject(member) ? this.read(member, key) : member,
    );
    const constants = types.flatMap((one) => this.constantOf(one) ?? []);
    const open = types.filter((one) => !this.constantOf(one));
    const literals = sortedTags(constants.map(({ value }) => value));

    const patterns = open
      .filter(({ flags }) => flags & this.ts.TypeFlags.TemplateLiteral)
      .map((one) => this.names.print(one).slice(1, -1));

    const lacksKey = (member: TS.Type): boolean =>
      key !== undefined && this.isObject(member) && !member.getProperty(key.replace(/\..*/, ''));

    return {
      tags: literals.filter((one) => !PLACEHOLDERS.includes(one)),
      placeholders: literals.filter((one) => PLACEHOLDERS.includes(one)),
      patterns: [...new Set(patterns)].sort(),
      names: new Map(constants.flatMap(({ value, name }) => (name ? [[value, name]] : []))),
      hasNonLiteral: open.length > 0,
      isVague:
        types.length === 0 || members.some(lacksKey) || open.some((one) => !this.isObject(one)),
      isUntyped: open.some(
        ({ flags }) => flags & (this.ts.TypeFlags.Any | this.ts.TypeFlags.Unknown),
      ),
      admits: (tag) => literals.includes(tag) || open.some((one) => this.mayHold(one, tag)),
      print: () => this.print(types),
    };
  }

  private print(types: TS.Type[]): string {
    const texts = [...new Set(types.map((one) => this.names.print(one)))];
    const nullishLast = texts.sort(
      (a, b) => Number(/^(null|undefined)$/.test(a)) - Number(/^(null|undefined)$/.test(b)),
    );
    const shown = nullishLast.length > 4 ? [...nullishLast.slice(0, 4), '…'] : nullishLast;
    return shown.join(' | ') || 'never';
  }

  private mayHold(type: TS.Type, tag: Value): boolean {
    const { checker, ts } = this;
    if (type.flags & ts.TypeFlags.Instantiable & ~ts.TypeFlags.StringLike) return true;

    // A brand says nothing of which values there are.
    const primitive = type.isIntersection() && type.types.find((part) => !this.isObject(part));
    if (primitive) return this.mayHold(primitive, tag);

    if (typeof tag === 'string')
      return checker.isTypeAssignableTo(checker.getStringLiteralType(tag), type);
    if (typeof tag === 'number')
      return checker.isTypeAssignableTo(checker.getNumberLiteralType(tag), type);
    return checker.isTypeAssignableTo(checker.getBooleanType(), type);
  }

  // The type of an enum's only member is the enum itself.
  private nameInEnum({ symbol, flags }: TS.Type, value: Value): string | undefined {
    const { ts, checker } = this;
    const declaration = flags & ts.TypeFlags.EnumLiteral ? symbol.valueDeclaration : undefined;
    const member =
      declaration && ts.isEnumDeclaration(declaration)
        ? declaration.members.find((one) => checker.getConstantValue(one) === value)
        : declaration;
    if (!member || !ts.isEnumMember(member)) return undefined;

    const name = member.name.getText();
    return member.parent.name.text + (ts.isIdentifier(member.name) ? `.${name}` : `[${name}]`);
  }

  /** The members of a property's type. A name wins over a path, as at run time. */
  read(owner: TS.Type, key: string): TS.Type[] {
    const { checker } = this;
    const property = checker.getPropertyOfType(owner, key);
    if (property) return this.membersOf(checker.getTypeOfSymbol(property));

    const [head = '', ...rest] = key.split('.');
    if (rest.length > 0)
      return this.read(owner, head).flatMap((next) => this.read(next, rest.join('.')));

    // An index signature, `any` or `object` rules nothing out.
    const isOpen =
      !this.constantOf(owner) && (owner.getStringIndexType() || owner.getProperties().length === 0);
    return [isOpen ? checker.getAnyType() : checker.getUndefinedType()];
  }
}

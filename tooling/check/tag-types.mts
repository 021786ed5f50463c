// The tags that a type has.

import type TS from 'typescript';

import type { Value } from '../chains/template.mjs';
import type { TypeScript } from './glint/adapter.mjs';

export class TagTypes {
  constructor(
    private readonly ts: TypeScript,
    private readonly checker: TS.TypeChecker,
  ) {}

  /** The members of a union. A type parameter has those of its constraint. */
  membersOf(type: TS.Type): TS.Type[] {
    const known = this.checker.getBaseConstraintOfType(type) ?? type;
    if (known.flags & this.ts.TypeFlags.Never) return [];
    return known.isUnion() ? known.types : [known];
  }

  /** The one value that a type has. */
  constantOf(type: TS.Type): { value: Value } | undefined {
    const { TypeFlags } = this.ts;
    if (type.isStringLiteral() || type.isNumberLiteral()) return { value: type.value };
    if (type.flags & TypeFlags.BooleanLiteral)
      return { value: this.checker.typeToString(type) === 'true' };
    if (type.flags & TypeFlags.Null) return { value: null };
    if (type.flags & TypeFlags.VoidLike) return { value: undefined };

    // A literal with a brand, or a type parameter that was narrowed to one.
    return type.isIntersection()
      ? type.types.map((part) => this.constantOf(part)).find(Boolean)
      : undefined;
  }

  isObject(type: TS.Type): boolean {
    const { TypeFlags } = this.ts;
    return type.isIntersection()
      ? type.types.every((part) => this.isObject(part))
      : (type.flags & (TypeFlags.Object | TypeFlags.NonPrimitive)) !== 0;
  }

  /** Each tag, or `undefined` if they cannot be listed. Objects have theirs at `key`, if there is one. */
  tagsOf(type: TS.Type, key?: string): Value[] | undefined {
    const types = this.membersOf(type).flatMap((member) =>
      key !== undefined && this.isObject(member) ? this.read(member, key) : member,
    );
    const constants = types.map((one) => this.constantOf(one));
    return constants.every((constant) => constant !== undefined)
      ? [...new Set(constants.map(({ value }) => value))]
      : undefined;
  }

  // A name wins over a path, as at run time.
  private read(owner: TS.Type, key: string): TS.Type[] {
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

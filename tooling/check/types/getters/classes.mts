// A class is known by its declaration, since another may have all of its shape.

import type TS from 'typescript';

import type { Terms } from './terms.mjs';

/** A class or an interface, and then all that it extends. */
export function ancestryOf(terms: Terms, type: TS.Type): TS.Symbol[] {
  if (type.isIntersection()) return type.types.flatMap((part) => ancestryOf(terms, part));

  const symbol = type.getSymbol();
  const bases = symbol && terms.checker.getDeclaredTypeOfSymbol(symbol).getBaseTypes();
  return symbol && bases ? [symbol, ...bases.flatMap((base) => ancestryOf(terms, base))] : [];
}

export function extendsClass(terms: Terms, type: TS.Type, base: TS.Type): boolean {
  return ancestryOf(terms, type).includes(base.symbol);
}

/** The library declares a class such as `Error` as an interface and a variable. An array goes by its shape. */
export function isClass({ ts, checker }: Terms, type: TS.Type): boolean {
  const flags = type.getSymbol()?.flags ?? 0;
  return (
    (flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Variable)) !== 0 && !checker.isArrayType(type)
  );
}

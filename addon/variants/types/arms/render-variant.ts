// The components that `<RenderVariant>` takes.

import type { ComponentLike } from '@glint/template';

import type { Checked } from '../tags/checked.ts';
import type { CommaList } from '../tags/sentences.ts';
import type { Unproven } from '../tags/unproven.ts';
import type { ArmValue } from './arm-value.ts';
import type { Exhaustive } from './exhaustive.ts';
import type { Invocation } from './invokable.ts';
import type { SureNamesIn, TagNames } from './names.ts';

/**
 * Until `Given` is inferred, this is the whole map, which is what an editor completes from.
 * `keyof ComponentMap<Shape, 'type', unknown>` is `'circle' | 'square'`.
 */
export type ComponentMap<Union, Key extends string, Given> = Checked<
  Given,
  unknown extends Given
    ? { [Name in TagNames<Union, Key>]: ComponentWhoseValueTakes<ArmValue<Union, Key, Name, Name>> }
    : Exhaustive<Union, Key, Present<Given>, 'component', ExpectedComponents<Union, Key, Given>>
>;

// A component that may be missing leaves its member to the `else`.
/** The map, where only what is surely there is required. `SureNamesIn<Present<{ a: 1; b: null }>>` is `'a'`. */
export type Present<Given> =
  Given extends Record<keyof Given, NonNullable<unknown>>
    ? Given
    : Partial<Given> & {
        [
          Name in keyof Given as Given[Name] extends NonNullable<unknown> ? Name : never
        ]: Given[Name];
      };

/** What each component must be. `keyof ExpectedComponents<Shape, 'type', { circle: 1 }>` is `'circle'`. */
export type ExpectedComponents<Union, Key extends string, Given> = {
  [Name in keyof Given]: Name extends symbol
    ? unknown
    : [FaultInArguments<ArgumentsOf<Given[Name]>>] extends [never]
      ? | ComponentWhoseValueTakes<ArmValue<Union, Key, SureNamesIn<Present<Given>>, Name>>
        | Extract<Given[Name], null | undefined>
      : FaultInArguments<ArgumentsOf<Given[Name]>>;
};

// Under Glint 1, a component with an element does not fit a signature with none.
type ComponentWhoseValueTakes<Value> =
  | ComponentLike<{ Args: { value: Value } }>
  | ComponentLike<{ Args: { value: Value }; Element: Element }>;

type ArgumentsOf<Component> = NonNullable<Parameters<Invocation<Component>>[0]>;

type FaultInArguments<Args, Needed extends string = Exclude<SureNamesIn<Args>, 'value'>> = [
  Needed,
] extends [never]
  ? never
  : `This component needs ${CommaList<`@${Needed}`>}, but is given only @value.`;

// Glint 2 lets an element that it does not recognise take any attribute, hence the mark.
/**
 * The element that attributes and modifiers reach.
 * `ElementOf<{ a: ComponentLike<{ Element: SVGElement }> }>` is `SVGElement & Unproven`.
 */
export type ElementOf<Given> = unknown extends Given
  ? Element
  : OwnElement<ReturnType<Invocation<Given[keyof Given]>>> & Unproven;

type OwnElement<Result> = Result extends unknown
  ? [Extract<Result[keyof Result], Element>] extends [never]
    ? Element
    : Extract<Result[keyof Result], Element>
  : never;

// The components that `<RenderVariant>` takes.

import type { ComponentLike } from '@glint/template';

import type { Exhaustive } from './arm-parameters.ts';
import type { ArmValue, SureNamesIn, TagNames } from './arms.ts';
import type { Checked } from './inference.ts';

/** Until `Given` is inferred, this is the whole map, which is what an editor completes from. */
export type ComponentMap<Union, Key extends string, Given> = Checked<
  Given,
  unknown extends Given
    ? Shape<Union, Key, Record<TagNames<Union, Key>, unknown>>
    : Exhaustive<Union, Key, Given, 'component', Shape<Union, Key, Given>>
>;

type Shape<Union, Key extends string, Given> = {
  [Name in keyof Given]: Name extends symbol
    ? unknown
    : ComponentAccepting<ArmValue<Union, Key, SureNamesIn<Given>, Name>>;
};

// Under Glint 1, a component with an element does not fit a signature with none.
type ComponentAccepting<Value> =
  | ComponentLike<{ Args: { value: Value } }>
  | ComponentLike<{ Args: { value: Value }; Element: Element }>;

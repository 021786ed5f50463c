import Component from '@glimmer/component';
import type { ComponentLike } from '@glint/template';

import { armFor, reportMissingArm, type Arms } from '../variants/arms.ts';
import { tagOf } from '../variants/tag.ts';
import type { ComponentMap } from '../variants/types/components.ts';
import type { KeyParameter } from '../variants/types/keys.ts';

export interface RenderVariantSignature<Union, Key extends string = 'type', Components = unknown> {
  Args: {
    /** The value to render. Its component receives it as `@value`. */
    value: Union;
    /** The property or dotted path that holds the tag. The default is `type`. */
    by?: [Key] extends [unknown] ? KeyParameter<Union, Key> : Key;
    /** A component for each tag, or for some tags and `else`. */
    components: ComponentMap<Union, Key, Components>;
  };
  Blocks: {
    /** Shown, in place of an error, for a tag that has no component. */
    default: [];
  };
  Element: Element;
}

interface Slot {
  tag: unknown;
  value: unknown;
  Child: ComponentLike<{ Args: { value: unknown }; Element: Element }>;
}

/**
 * Renders the component for the value's tag. The instance lives as long as the tag stays the same.
 *
 * ```hbs
 * <RenderVariant @value={{post}} @components={{hash photo=PhotoCard clip=ClipCard}} />
 * ```
 */
export default class RenderVariant<
  Union,
  Key extends string = 'type',
  Components = unknown,
> extends Component<RenderVariantSignature<Union, Key, Components>> {
  // A list of one, keyed by tag. Under `{{#if}}`, a child on its way out would read the next value.
  protected slots = (hasFallback: boolean): Slot[] => {
    // SAFETY: the signature admits only a string and an object of components.
    const {
      value,
      by,
      components = {},
    } = this.args as {
      value: unknown;
      by?: string;
      components?: Arms;
    };
    const tag = tagOf(value, by);
    const name = armFor(tag, components);
    // SAFETY: the signature checked that the component for a tag accepts that tag's members.
    const Child = name === undefined ? undefined : (components[name] as Slot['Child'] | undefined);

    if (Child) return [{ tag, value, Child }];
    if (!hasFallback) reportMissingArm(tag, components);
    return [];
  };

  <template>
    {{~#each (this.slots (has-block)) key="tag" as |slot|~}}
      <slot.Child @value={{slot.value}} ...attributes />
    {{~else~}}
      {{~yield~}}
    {{~/each~}}
  </template>
}

import type { TOC } from '@ember/component/template-only';
import type Component from '@glimmer/component';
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

type Child = ComponentLike<{ Args: { value: unknown }; Element: Element }>;
type Children = Arms<Child | undefined>;

// A list of one, keyed by tag. Under `{{#if}}`, a child on its way out would read the next value.
function slots(
  value: unknown,
  by: string | undefined,
  components: Children = {},
  hasFallback: boolean,
): { tag: unknown; value: unknown; Child: Child }[] {
  const tag = tagOf(value, by);
  const name = armFor(tag, components);
  const Child = name === undefined ? undefined : components[name];

  if (Child) return [{ tag, value, Child }];
  if (!hasFallback) reportMissingArm(tag, components);
  return [];
}

const template: TOC<{
  Args: { value: unknown; by?: string; components?: Children };
  Blocks: { default: [] };
  Element: Element;
}> = <template>
  {{~#each (slots @value @by @components (has-block)) key="tag" as |slot|~}}
    <slot.Child @value={{slot.value}} ...attributes />
  {{~else~}}
    {{~yield~}}
  {{~/each~}}
</template>;

// Only a class can be generic to Glint, but one at run time would slow every row.
// eslint-disable-next-line @typescript-eslint/no-unused-vars
declare class Generic<Union, Key extends string = 'type', Components = unknown> extends Component<
  RenderVariantSignature<Union, Key, Components>
> {}

/**
 * Renders the component for the value's tag. The instance lives as long as the tag stays the same.
 *
 * ```hbs
 * <RenderVariant @value={{post}} @components={{hash photo=PhotoCard clip=ClipCard}} />
 * ```
 */
// SAFETY: the signature admits nothing that the template does not, and checks each component
// against its member.
const RenderVariant = template as unknown as typeof Generic;

export default RenderVariant;

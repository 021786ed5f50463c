import type { TOC } from '@ember/component/template-only';
import type Component from '@glimmer/component';

import { armFor, reportMissingArm, toArms } from '../variants/arms.ts';
import { hasComponent, type Child } from '../variants/is-component.ts';
import { readTag } from '../variants/tag.ts';
import type { ComponentMap, ElementOf } from '../variants/types/arms/render-variant.ts';
import type { KeyParameter } from '../variants/types/tags/keys.ts';
import type { Anything } from '../variants/types/tags/tag-of.ts';

// There is no form with a named block for each tag. Glimmer cannot yield to a block chosen at run
// time, and Glint cannot report a missing one.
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
  Element: ElementOf<Components>;
}

// A list of one, keyed by tag. Under `{{#if}}`, a child on its way out would read the next value.
function slots(
  value: unknown,
  by: unknown,
  given: unknown,
  hasFallback: boolean,
): { tag: unknown; value: unknown; Child: Child }[] {
  const tag = readTag(value, by);
  const components = toArms(given);
  const name = armFor(tag, components, hasComponent);

  // SAFETY: `hasComponent` found a component there, and the signature checked its arguments.
  if (name !== undefined) return [{ tag, value, Child: components[name] as Child }];
  if (!hasFallback) reportMissingArm(tag, components, hasComponent);
  return [];
}

const template: TOC<{
  Args: { value: unknown; by: unknown; components: unknown };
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
declare class Generic<
  Union extends Anything,
  Key extends string = 'type',
  Components = unknown,
> extends Component<RenderVariantSignature<Union, Key, Components>> {}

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

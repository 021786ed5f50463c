// The types for an app's own kinds of reaction. Each goes by `Tag`, which is inferred from the items
// apart from their type. So it is known even where that is a type parameter.

import type { ReactionInput } from '../../reactions/reaction.ts';
import type { List } from '../../variants/list.ts';
import type { KeepingErrors } from '../../variants/types/arms/exhaustive.ts';
import type { NameOf, SureNamesIn } from '../../variants/types/arms/names.ts';
import type {
  ComponentMap,
  ExpectedComponents,
  Present,
} from '../../variants/types/arms/render-variant.ts';
import type { Checked } from '../../variants/types/tags/checked.ts';
import type { WhileGeneric } from '../../variants/types/tags/generic.ts';
import type { OneValue } from '../../variants/types/tags/literals.ts';
import type { CommaList } from '../../variants/types/tags/sentences.ts';

type BuiltIn = ReactionInput['type'];

/** `'Gif'`, for `'Comment' | 'Emoji' | 'Gif'`. A tag that is typed `string` is none. */
type OwnTag<Tag> = Tag extends BuiltIn ? never : OneValue<Tag>;

export type Showable<Tag> = ReactionInput | { type: OwnTag<Tag> };

/** A list of the items, or else a sentence that names the tags with no component. */
export type Reactions<Item, Tag, Given> = Checked<
  Tag,
  ListUnless<Item, Exclude<NameOf<OwnTag<Tag>>, SureNamesIn<Present<Given>>>>,
  List<Item & { type: BuiltIn | Tag }>
>;

type ListUnless<Item, Missing> = [Missing] extends [never]
  ? List<Item>
  : `Missing component for: ${CommaList<Missing>}. Add each to @components.`;

/** Each component takes its member as `@value`. Where `Given` is not known, this is the whole map. */
export type ComponentsFor<Item, Given> =
  | Checked<Given, unknown extends Given ? WholeMap<Item> : ExpectedMap<Item, Given>>
  // A generic wrapper passes on the map that its own signature asked for.
  | WhileGeneric<keyof Given, WholeMap<Item>>;

type WholeMap<Item> = ComponentMap<Exclude<Item, { type: BuiltIn }>, 'type', unknown>;

type ExpectedMap<Item, Given> = [Extract<keyof Given, BuiltIn>] extends [never]
  ? KeepingErrors<Given, ExpectedComponents<Item, 'type', Given>, 'component'>
  : 'Use the blocks <:comment> and <:emoji> for Comment and Emoji.';

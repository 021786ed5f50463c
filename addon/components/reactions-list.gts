import './reactions-list/styles.css';

import { fn } from '@ember/helper';
import Component from '@glimmer/component';

import assertNever from '../helpers/assert-never.ts';
import isVariant from '../helpers/is-variant.ts';
import { labeller } from '../reactions/labels.ts';
import type { Reaction } from '../reactions/reaction.ts';
import { toItems } from '../reactions/rows.ts';
import Chip from './reactions-list/chip.gts';
import { keepFocus } from './reactions-list/focus.ts';
import { layOut, type Layout, type Lists } from './reactions-list/layout.ts';
import type { Showable } from './reactions-list/own-members.ts';
import type { ReactionsListSignature } from './reactions-list/signature.ts';
import RenderVariant from './render-variant.gts';

export type { ReactionsListSignature };

/**
 * Shows comments and emoji. One bad item never blanks the list.
 *
 * ```hbs
 * <ReactionsList @reactions={{post.reactions}} @grouped={{true}} @onReact={{this.toggle}} />
 * ```
 */
export default class ReactionsList<
  Item extends Showable<Tag> = Reaction,
  Tag extends string | number = never,
  Components = unknown,
> extends Component<ReactionsListSignature<Item, Tag, Components>> {
  // Neither is tracked: a change to them is no reason to render.
  #last: Layout<Item> | undefined;
  #reacted = false;

  readonly #toLabel = labeller(this.args);

  // The list is of entries, and each holds its item's key.
  protected get key(): string {
    const key = this.args.key || '@identity';
    return key === '@index' || key === '@identity' ? key : 'key';
  }

  protected layOut = (showsUnknown: boolean, ...lists: Lists): Layout<Item> => {
    keepFocus();
    this.#last = layOut(this.args, lists, showsUnknown, this.#reacted, this.#toLabel, this.#last);
    this.#reacted = false;
    return this.#last;
  };

  protected react = ({ choice, text }: { choice?: string | undefined; text: string }): void => {
    this.#reacted = true;
    this.args.onReact?.(choice ?? text);
  };

  // - Each list is read in a helper of its own, so that an iterator is read only once.
  // - Without `role`, Safari drops list semantics from a list with no bullets.
  // - `<bdi>` and `dir` keep a right-to-left name or text from reordering what is around it.
  // - Each `~` saves every row a text node. Prettier would turn a plain space for `&#32;` into a newline.
  <template>
    <div class="reactions-list" ...attributes>
      {{#let
        (this.layOut
          (has-block "unknown") (toItems @reactions) (toItems @choices) (toItems @selected)
        )
        as |layout|
      }}
        {{#if layout.chips}}
          <ul class="reaction-groups" role="list">
            {{#each layout.chips key="id" as |chip|}}
              <li>
                <Chip
                  @selected={{chip.group.selected}}
                  @onClick={{if @onReact (fn this.react chip)}}
                >
                  {{#if (has-block "group")}}
                    {{yield chip.group to="group"}}
                  {{else}}
                    <span class="emoji-reaction" title={{chip.title}}>{{chip.text}}</span>
                    {{#if chip.group.count}}
                      <span class="reaction-count">{{chip.group.count}}</span>
                    {{/if}}
                  {{/if}}
                </Chip>
              </li>
            {{/each}}
          </ul>
        {{/if}}

        {{#if layout.entries}}
          <ul class="reaction-items" role="list">
            {{#each layout.entries key=this.key as |entry|}}
              {{#let entry.row as |row|}}
                <li class="reaction-item" data-kind={{row.type}}>
                  {{~#if (isVariant row "comment")~}}
                    {{~#if (has-block "comment")~}}
                      {{yield row.item to="comment"}}
                    {{~else~}}
                      <div class="comment">
                        <p class="comment-author"><bdi>{{row.author}}</bdi>&#32;says:</p>
                        <p class="comment-body" dir="auto">{{row.text}}</p>
                      </div>
                    {{~/if~}}
                  {{~else if (isVariant row "emoji")~}}
                    {{~#if (has-block "emoji")~}}
                      {{yield row.item row.label.text to="emoji"}}
                    {{~else~}}
                      <span
                        class="emoji-reaction"
                        title={{row.label.title}}
                      >{{row.label.text}}</span>
                    {{~/if~}}
                  {{~else if (isVariant row "own")~}}
                    <RenderVariant @value={{row.item}} @components={{row.components}} />
                  {{~else if (isVariant row "unknown")~}}
                    {{yield row.item to="unknown"}}
                  {{~else~}}
                    {{assertNever row}}
                  {{~/if~}}
                </li>
              {{/let}}
            {{/each}}
          </ul>
        {{else}}
          {{#unless layout.hasEmoji}}
            {{#if (has-block "empty")}}
              {{yield to="empty"}}
            {{else}}
              <p class="no-reactions">No reactions yet. Be the first!</p>
            {{/if}}
          {{/unless}}
        {{/if}}
      {{/let}}
    </div>
  </template>
}

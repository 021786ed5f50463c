import './reactions-list/styles.css';

import { fn } from '@ember/helper';
import Component from '@glimmer/component';

import assertNever from '../helpers/assert-never.ts';
import isVariant from '../helpers/is-variant.ts';
import type { Reaction, ReactionInput } from '../reactions/reaction.ts';
import { toItems } from '../reactions/rows.ts';
import Chip from './reactions-list/chip.gts';
import { keepFocus } from './reactions-list/focus.ts';
import { layOut, type Layout } from './reactions-list/layout.ts';
import type { ReactionsListSignature } from './reactions-list/signature.ts';

export type { ReactionsListSignature };

/**
 * Shows comments and emoji. One bad item never blanks the list.
 *
 * ```hbs
 * <ReactionsList @reactions={{post.reactions}} @grouped={{true}} @onReact={{this.toggle}} />
 * ```
 */
export default class ReactionsList<Item extends ReactionInput = Reaction> extends Component<
  ReactionsListSignature<Item>
> {
  // Neither is tracked: a change to them is no reason to render.
  #last: Layout<Item> | undefined;
  #reacted = false;

  // The list is of rows, and each holds its item.
  protected get key(): string {
    const { key } = this.args;
    if (key === '@index') return key;
    return key && typeof key === 'string' && key !== '@identity' ? `item.${key}` : 'item';
  }

  protected layOut = (
    items: unknown[],
    choices: unknown[],
    selected: unknown[],
    showsUnknown: boolean,
  ): Layout<Item> => {
    const inputs = { items, choices, selected, showsUnknown, reacted: this.#reacted };
    keepFocus();
    this.#reacted = false;
    return (this.#last = layOut(this.args, inputs, this.#last));
  };

  protected react = ({ choice, text }: { choice?: string | undefined; text: string }): void => {
    this.#reacted = true;
    this.args.onReact?.(choice ?? text);
  };

  // - Each list is read in a helper of its own, so that an iterator is read only once.
  // - Without `role`, Safari drops list semantics from a list with no bullets.
  // - `<bdi>` and `dir` keep a right-to-left name or text from reordering what is around it.
  // - Each `~` saves every row a text node.
  <template>
    <div class="reactions-list" ...attributes>
      {{#let
        (this.layOut
          (toItems @reactions) (toItems @choices) (toItems @selected) (has-block "unknown")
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

        {{#if layout.rows}}
          <ul class="reaction-items" role="list">
            {{#each layout.rows key=this.key as |row|}}
              <li class="reaction-item" data-kind={{row.type}}>
                {{~#if (isVariant row "comment")~}}
                  {{~#if (has-block "comment")~}}
                    {{yield row.item to="comment"}}
                  {{~else~}}
                    <div class="comment">
                      <p class="comment-author"><bdi>{{row.author}}</bdi> says:</p>
                      <p class="comment-body" dir="auto">{{row.text}}</p>
                    </div>
                  {{~/if~}}
                {{~else if (isVariant row "emoji")~}}
                  {{~#if (has-block "emoji")~}}
                    {{yield row.item row.text to="emoji"}}
                  {{~else~}}
                    <span class="emoji-reaction" title={{row.title}}>{{row.text}}</span>
                  {{~/if~}}
                {{~else if (isVariant row "unknown")~}}
                  {{yield row.item to="unknown"}}
                {{~else~}}
                  {{assertNever row}}
                {{~/if~}}
              </li>
            {{/each}}
          </ul>
        {{else if layout.isEmpty}}
          {{#if (has-block "empty")}}
            {{yield to="empty"}}
          {{else}}
            <p class="no-reactions">No reactions yet. Be the first!</p>
          {{/if}}
        {{/if}}
      {{/let}}
    </div>
  </template>
}

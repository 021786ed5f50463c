import './reactions-list/styles.css';

import Component from '@glimmer/component';

import assertNever from '../helpers/assert-never.ts';
import filterVariant from '../helpers/filter-variant.ts';
import isVariant from '../helpers/is-variant.ts';
import { toGroups, type ReactionGroup } from '../reactions/groups.ts';
import { faultIn, typeIn } from '../reactions/guards.ts';
import type { EmojiInput, Reaction, ReactionInput } from '../reactions/reaction.ts';
import { toItems, toLabel, toRow, type Row } from '../reactions/rows.ts';
import { reportUnhandled } from '../variants/unhandled.ts';
import Chip from './reactions-list/chip.gts';
import Comment from './reactions-list/comment.gts';
import type { ReactionsListSignature } from './reactions-list/signature.ts';

export type { ReactionsListSignature };

interface Layout<Item> {
  groups: ReactionGroup<Item & EmojiInput>[];
  rows: Row<Item>[];
}

function skipUnknown<Item>(rows: Row<Item>[]): Row<Item>[] {
  for (const { item } of filterVariant(rows, 'unknown')) {
    reportUnhandled(typeIn(item), `The reaction was skipped: ${faultIn(item)}.`);
  }
  return filterVariant(rows, 'comment', 'emoji');
}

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
  // The list is of rows, and each holds its item.
  protected get key(): string {
    const key = this.args.key ?? '@identity';
    return key === '@index' ? key : key === '@identity' ? 'item' : `item.${key}`;
  }

  protected layOut = (
    items: Item[],
    selected: (string | number)[],
    showsUnknown: boolean,
  ): Layout<Item> => {
    const { grouped, shortcodes } = this.args;
    const all = items.map((item) => toRow(item, shortcodes));
    const rows = showsUnknown ? all : skipUnknown(all);

    if (!grouped) return { groups: [], rows };
    return {
      groups: toGroups(
        filterVariant(rows, 'emoji'),
        selected.map((emoji) => toLabel(emoji, shortcodes)),
      ),
      rows: filterVariant(rows, 'comment', 'unknown'),
    };
  };

  <template>
    <div class="reactions-list" ...attributes>
      {{! Each list is read in a helper of its own, so that an iterator is read only once. }}
      {{#let
        (this.layOut (toItems @reactions) (toItems @selected) (has-block "unknown"))
        as |layout|
      }}
        {{#if layout.groups}}
          {{! Without the role, Safari drops list semantics from a list with no bullets. }}
          <ul class="reaction-groups" role="list">
            {{#each layout.groups key="emoji" as |group|}}
              <li>
                <Chip @emoji={{group.emoji}} @selected={{group.selected}} @onReact={{@onReact}}>
                  {{#if (has-block "group")}}
                    {{yield group to="group"}}
                  {{else}}
                    <span class="emoji-reaction">{{group.emoji}}</span>
                    <span class="reaction-count">{{group.count}}</span>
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
                {{#if (isVariant row "comment")}}
                  {{#if (has-block "comment")}}
                    {{yield row.item to="comment"}}
                  {{else}}
                    <Comment @author={{row.item.detail.author}} @text={{row.item.detail.comment}} />
                  {{/if}}
                {{else if (isVariant row "emoji")}}
                  {{#if (has-block "emoji")}}
                    {{yield row.item row.emoji to="emoji"}}
                  {{else}}
                    <span class="emoji-reaction">{{row.emoji}}</span>
                  {{/if}}
                {{else if (isVariant row "unknown")}}
                  {{yield row.item to="unknown"}}
                {{else}}
                  {{assertNever row}}
                {{/if}}
              </li>
            {{/each}}
          </ul>
        {{else}}
          {{#unless layout.groups}}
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

// A tag typed `string`, `any` or as a template literal is never exhaustive, and hides no member.

import { array, hash } from '@ember/helper';
import Component from '@glimmer/component';
import { assertNever, filterVariant, isVariant, match, RenderVariant } from 'ember-variants';

import { takesNumber, takesString, type Card, type Takes } from './probes';

type Known = { type: 'known'; size: number };
type Other = { type: string; raw: string };
type Custom = { type: `x-${string}`; raw: string };
interface Args {
  open: Known | Other;
  custom: Known | Custom;
  loose: Known | { type: any; raw: string };
  known: Takes<Known>;
  other: Takes<Other>;
  onlyCustom: Takes<Custom>;
  KnownCard: Card<Known>;
  CustomCard: Card<Custom>;
  mystery: unknown;
  branded: Known | { type: string & { brand: true }; raw: string };
}

export default class Case extends Component<{ Args: Args }> {
  <template>
    {{#if (isVariant @open "known")}}
      {{! @glint-expect-error: the other member may say known too }}
      {{@open.size}}
    {{else}}{{takesString @open.raw}}{{/if}}
    {{#if (isVariant @loose "known")}}
      {{! @glint-expect-error: the other member may say known too }}
      {{@loose.size}}
    {{else}}{{takesString @loose.raw}}{{/if}}
    {{! @glint-expect-error: fits neither member }}
    {{isVariant @custom "y-1"}}
    {{#if (isVariant @custom "x-1")}}{{takesString @custom.raw}}{{else if
      (isVariant @custom "known")
    }}{{takesNumber @custom.size}}{{else}}
      {{! @glint-expect-error: other custom tags are left }}
      {{assertNever @custom}}
    {{/if}}
    {{#if (isVariant @mystery "a")}}
      {{! @glint-expect-error: it may be the string itself }}
      {{@mystery.type}}
    {{/if}}
    {{! @glint-expect-error: needs an else }}
    {{match @open known="" other=""}}
    {{! @glint-expect-error: needs an else }}
    {{match @custom known="" x-1=""}}
    {{! @glint-expect-error: needs an else }}
    {{match @loose known=""}}
    {{! @glint-expect-error: needs an else }}
    {{match @mystery a=""}}
    {{! @glint-expect-error: the other member may say known too }}
    {{match @open known=@known else=""}}
    {{takesString (match @open known="" else=@other)}}
    {{takesString (match @custom known=@known x-1=@onlyCustom else=@onlyCustom)}}
    {{#each (filterVariant (array @open) "known") as |item|}}
      {{! @glint-expect-error: the other member may say known too }}
      {{item.size}}
    {{/each}}
    {{#each (filterVariant (array @custom) "known") as |item|}}{{takesNumber item.size}}{{/each}}
    <RenderVariant @value={{@custom}} @components={{hash known=@KnownCard else=@CustomCard}} />
    {{! @glint-expect-error: needs an else }}
    <RenderVariant @value={{@custom}} @components={{hash known=@KnownCard x-1=@CustomCard}} />
    {{#if (isVariant @branded "known")}}
      {{! @glint-expect-error: a branded string may say known too }}
      {{@branded.size}}
    {{else}}
      {{takesString @branded.raw}}
    {{/if}}
    {{takesString (match @branded other="" else="")}}
  </template>
}

// A subject that is a type parameter constrained to a union.

import { hash } from '@ember/helper';
import Component from '@glimmer/component';
import {
  assertNever,
  filterVariant,
  hasKey,
  isVariant,
  match,
  RenderVariant,
} from 'ember-variants';

import { takesNumber, takesString, type Card, type Takes } from './probes';

type Circle = { type: 'circle'; radius: number };
type Square = { type: 'square'; side: number };
type Dot = { type: 'dot'; label: string };
interface Args<T extends Circle | Square | Dot, Size extends 's' | 'm'> {
  shape: T;
  maybe?: T;
  shapes: T[];
  size: Size;
  round: 'circle' | 'dot';
  keep: Takes<T>;
  circle: Takes<Circle>;
  rest: Takes<Square | Dot>;
  CircleCard: Card<Circle>;
  RestCard: Card<Square | Dot>;
}

export default class Case<
  T extends Circle | Square | Dot,
  Size extends 's' | 'm',
> extends Component<{ Args: Args<T, Size> }> {
  <template>
    {{! @glint-expect-error: a misspelt tag }}
    {{isVariant @shape "cirle"}}
    {{#if (isVariant @shape "circle")}}
      {{takesNumber @shape.radius}}{{@keep @shape}}{{@circle @shape}}
      {{! @glint-expect-error: another member's field }}
      {{@shape.side}}
    {{else if (isVariant @shape "square" by="type")}}{{takesNumber @shape.side}}{{else}}
      {{takesString @shape.label}}
      {{! @glint-expect-error: dot is left }}
      {{assertNever @shape}}
    {{/if}}
    {{#if (isVariant @shape "circle" "square")}}{{takesString @shape.type}}{{else if
      (isVariant @shape "dot")
    }}{{takesString @shape.label}}{{else}}{{assertNever @shape}}{{/if}}
    {{#if (isVariant @shape @round)}}{{takesString @shape.type}}{{else}}
      {{! @glint-expect-error: either round one may be left }}
      {{@shape.side}}
    {{/if}}
    {{#if (isVariant @maybe "circle")}}{{takesNumber @maybe.radius}}{{/if}}
    {{#if (isVariant @size "s")}}s{{else if (isVariant @size "m")}}m{{else}}{{assertNever
        @size
      }}{{/if}}
    {{#if (hasKey @shape "radius")}}{{takesNumber @shape.radius}}{{else}}{{@rest @shape}}{{/if}}
    {{! @glint-expect-error: no member has this key }}
    {{hasKey @shape "radios"}}
    {{takesString (match @shape circle=@circle square="" dot="")}}
    {{takesString (match @shape circle=@keep else=@keep)}}
    {{takesString (match @shape circle="" else=@rest)}}
    {{takesNumber (match @size s=1 m=2)}}
    {{! @glint-expect-error: dot is missing }}
    {{match @shape circle="" square=""}}
    {{! @glint-expect-error: undefined is missing }}
    {{match @maybe circle="" square="" dot=""}}
    {{! @glint-expect-error: an unknown arm }}
    {{match @shape cirle="" else=""}}
    {{! @glint-expect-error: the wrong member }}
    {{match @shape square=@circle else=""}}
    {{#each (filterVariant @shapes "circle") as |circle|}}
      {{takesNumber circle.radius}}{{@keep circle}}
      {{! @glint-expect-error: another member's field }}
      {{circle.side}}
    {{/each}}
    <RenderVariant @value={{@shape}} @components={{hash circle=@CircleCard else=@RestCard}} />
    {{! @glint-expect-error: square and dot are missing }}
    <RenderVariant @value={{@shape}} @components={{hash circle=@CircleCard}} />
    {{! @glint-expect-error: swapped }}
    <RenderVariant @value={{@shape}} @components={{hash circle=@RestCard else=@CircleCard}} />
  </template>
}

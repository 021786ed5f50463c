// A type parameter as the tag, under a mapped type, or beside other members.
import { array, hash } from '@ember/helper';
import Component from '@glimmer/component';
import {
  filterVariant,
  hasKey,
  isType,
  isVariant,
  match,
  RenderVariant,
  tagOf,
} from 'ember-variants';

import { takesNumber, takesString, type Card, type Takes } from './probes';

type Shape = { type: 'circle'; radius: number } | { type: 'square'; side: number };

interface Args<Kind extends 'text' | 'date', S extends Shape, T> {
  field: { type: Kind; id: number };
  maybe?: { type: Kind; id: number };
  keyed: { kind: Kind; id: number };
  frozen: Readonly<S>;
  maybeFrozen?: Readonly<S>;
  nested: { meta: { kind: Kind } };
  option: T | string;
  dated: T | Date;
  none: T | 'none';
  label: Takes<T>;
  Date: DateConstructor;
  Any: Card<unknown>;
}

export default class Case<Kind extends 'text' | 'date', S extends Shape, T> extends Component<{
  Args: Args<Kind, S, T>;
}> {
  <template>
    {{! @glint-expect-error: a misspelt tag }}
    {{isVariant @field "txet"}}
    {{! @glint-expect-error: a misspelt tag }}
    {{isVariant @keyed "txet" by="kind"}}
    {{! @glint-expect-error: no member has this key }}
    {{isVariant @keyed "text" by="knid"}}
    {{! @glint-expect-error: a misspelt tag }}
    {{isVariant @frozen "cirle"}}
    {{#if (isVariant @field "text")}}{{takesNumber @field.id}}{{else}}{{takesNumber
        @field.id
      }}{{/if}}
    {{#if (isVariant @maybe "text")}}{{takesNumber @maybe.id}}{{/if}}
    {{#if (isVariant @keyed "text" "date" by="kind")}}{{takesNumber @keyed.id}}{{/if}}
    {{#if (isVariant @field.type "text")}}{{takesString @field.type}}{{/if}}
    {{#if (isVariant @frozen "circle")}}{{takesString @frozen.type}}{{/if}}
    {{#if (isVariant @frozen.type "circle")}}{{takesString @frozen.type}}{{/if}}
    {{#each (filterVariant (array @field) "text") as |field|}}{{takesNumber field.id}}{{/each}}
    {{#each (filterVariant (array @frozen) "circle") as |shape|}}{{takesString shape.type}}{{/each}}
    {{#if (isVariant @maybeFrozen "circle")}}{{takesString @maybeFrozen.type}}{{/if}}
    {{isVariant @nested "text" by="meta.kind"}}
    {{! @glint-expect-error: a misspelt tag }}
    {{isVariant @nested "txet" by="meta.kind"}}
    {{! @glint-expect-error: a misspelt tag }}
    {{isVariant @maybeFrozen "cirle"}}
    {{takesString (tagOf @field)}}
    {{if (hasKey @frozen "type") 1}}

    {{takesNumber (match @field text=1 date=2)}}
    {{takesNumber (match @keyed by="kind" text=1 else=2)}}
    {{takesNumber (match @frozen circle=1 square=2)}}
    {{takesNumber (match @frozen circle=1 else=2)}}
    {{! @glint-expect-error: date is missing }}
    {{match @field text=1}}
    {{! @glint-expect-error: undefined is missing }}
    {{match @maybe text=1 date=2}}
    {{! @glint-expect-error: an unknown arm }}
    {{match @field txet=1 else=2}}
    {{! @glint-expect-error: square is missing }}
    {{match @frozen circle=1}}
    {{! @glint-expect-error: an unknown arm }}
    {{match @frozen cirle=1 else=2}}
    <RenderVariant @value={{@field}} @components={{hash text=@Any date=@Any}} />
    <RenderVariant @value={{@frozen}} @components={{hash circle=@Any square=@Any}} />
    {{! @glint-expect-error: date is missing }}
    <RenderVariant @value={{@field}} @components={{hash text=@Any}} />

    {{#if (isType @option "string")}}{{takesString @option}}{{else}}
      {{@label @option}}
      {{! @glint-expect-error: a T is left }}
      {{takesString @option}}
    {{/if}}
    {{#if (isType @dated @Date)}}{{takesNumber (@dated.getTime)}}{{else}}{{@label @dated}}{{/if}}
    {{#if (isVariant @none "none")}}
      {{! @glint-expect-error: a T may be an object with that tag }}
      {{takesString @none}}
    {{/if}}
  </template>
}

// `any` stays `any` in both branches.

import { hash } from '@ember/helper';
import Component from '@glimmer/component';
import {
  assertNever,
  filterVariant,
  hasKey,
  isType,
  isVariant,
  match,
  RenderVariant,
} from 'ember-variants';

import { takesString, type Card, type Takes } from './probes';

interface Args {
  a: any;
  b: any;
  c: any;
  d: any;
  shape: { type: 'x'; x: string } | { type: 'y'; y: number };
  text: Takes<string>;
  TextCard: Card<string>;
}

export default class Case extends Component<{ Args: Args }> {
  <template>
    {{#if (isVariant @a "x")}}{{@a.one.two}}{{else}}
      {{@a.three}}
      {{! @glint-expect-error: any is not never }}
      {{assertNever @a}}
    {{/if}}
    {{#if (isVariant @a "x" by="kind")}}{{@a.one.two}}{{else}}{{@a.three}}{{/if}}
    {{#if (hasKey @b "x")}}{{@b.one}}{{else}}{{@b.two}}{{/if}}
    {{#if (isType @c "string")}}{{@c.one}}{{else}}{{@c.two}}{{/if}}
    {{#if (isVariant @shape @d)}}{{takesString @shape.type}}{{else}}{{takesString
        @shape.type
      }}{{/if}}
    {{takesString (match @d x=@text else=@text)}}
    {{! @glint-expect-error: needs an else }}
    {{match @d x=""}}
    {{#each (filterVariant @d "x") as |item|}}{{item.one.two}}{{/each}}
    <RenderVariant @value={{@d}} @components={{hash x=@TextCard else=@TextCard}} />
  </template>
}

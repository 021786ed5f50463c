// An inferred union of literals does not widen, as a subject or as an arm.
import { array, hash } from '@ember/helper';
import Component from '@glimmer/component';
import {
  assertNever,
  isType,
  isVariant,
  match,
  matchValue,
  RenderVariant,
  tagOf,
} from 'ember-variants';

import { takesNumber, type Card, type Takes } from './probes';

export class Gauge {
  level = 1;
  get tone() {
    return this.level > 1 ? 'hot' : 'cold';
  }
  get reading() {
    return this.level > 1 ? 'off' : 0;
  }
}

interface Args {
  gauge: Gauge;
  on: boolean;
  side: 'left' | 'right';
  tone: Takes<'hot' | 'cold'>;
  off: Takes<'off'>;
  rows: Takes<string[]>;
  pair: Takes<['s' | 'm', number]>;
  style: Takes<{ size: 's' | 'm'; tags?: ('a' | 'b')[] }>;
  frozen: readonly string[];
  Any: Card<unknown>;
  OnlyA: Card<{ type: 'a' }>;
}

export default class Case extends Component<{ Args: Args }> {
  <template>
    {{! @glint-expect-error: a misspelt tag }}
    {{isVariant @gauge.tone "hott"}}
    {{! @glint-expect-error: a misspelt tag }}
    {{isVariant @gauge.tone "cold" "hott"}}
    {{! @glint-expect-error: a misspelt tag }}
    {{isVariant (if @on "yes" "no") "yse"}}
    {{! @glint-expect-error: a misspelt tag }}
    {{matchValue @gauge.tone hott=1 else=2}}
    {{! @glint-expect-error: a misspelt tag }}
    <RenderVariant @value={{@gauge.tone}} @components={{hash hott=@Any else=@Any}} />

    {{takesNumber (match @gauge.tone hot=1 cold=2)}}
    {{takesNumber (matchValue (if @on "yes" "no") yes=1 no=2)}}
    {{@tone (tagOf @gauge.tone)}}
    <RenderVariant @value={{@gauge.tone}} @components={{hash hot=@Any cold=@Any}} />
    <RenderVariant @value={{hash type="a"}} @components={{hash a=@OnlyA}} />
    {{#if (isType @gauge.reading "string")}}{{@off @gauge.reading}}{{/if}}
    {{#if (isVariant @gauge.tone "hot")}}
      Hot
    {{else if (isVariant @gauge.tone "cold")}}
      Cold
    {{else}}
      {{assertNever @gauge.tone}}
    {{/if}}

    {{@rows (match @side left=(array "a") right=(array))}}
    {{@rows (matchValue @side left=(array "a") right=(array "b" "c"))}}
    {{@pair (match @side left=(array "s" 1) right=(array "m" 2))}}
    {{@style (match @side left=(hash size="s" tags=(array "a")) right=(hash size="m"))}}
    {{! @glint-expect-error: l is no size }}
    {{@style (match @side left=(hash size="s") right=(hash size="l"))}}
    {{! @glint-expect-error: a readonly list stays readonly }}
    {{@rows (match @side left=@frozen right=(array "b"))}}
  </template>
}

// A member whose tag is `undefined` or `null` may be the last one left.
import { array, hash } from '@ember/helper';
import Component from '@glimmer/component';
import { assertNever, filterVariant, isVariant, match, RenderVariant } from 'ember-variants';

import { takesNumber, takesString, type Card } from './probes';

type Unset = { case: undefined; value?: undefined };

interface Args {
  body: { case: 'text'; value: string } | Unset;
  reply: { meta: { fault: 'gone' } } | { meta: { fault: null }; text: string };
  bare: { kind: 'a' } | { kind?: undefined; count: number };
  unset: Unset;
  draft: { meta?: { kind: 'a' } };
  size: 's' | 'm';
  Any: Card<unknown>;
}

export default class Case extends Component<{ Args: Args }> {
  <template>
    {{! @glint-expect-error: no member has this key }}
    {{isVariant @body undefined by="csae"}}
    {{! @glint-expect-error: the key holds an object }}
    {{isVariant @draft undefined by="meta"}}
    {{#if (isVariant @body "text" by="case")}}
      {{takesString @body.value}}
    {{else if (isVariant @body undefined by="case")}}
      Unset
    {{else}}
      {{assertNever @body}}
    {{/if}}
    {{#if (isVariant @reply "gone" by="meta.fault")}}
      Gone
    {{else if (isVariant @reply null by="meta.fault")}}
      {{takesString @reply.text}}
    {{else}}
      {{assertNever @reply}}
    {{/if}}
    {{#unless (isVariant @bare "a" by="kind")}}
      {{takesNumber (match @bare by="kind" undefined=@bare.count)}}
    {{/unless}}
    {{#each (filterVariant (array @unset) undefined by="case")}}x{{/each}}
    <RenderVariant @value={{@unset}} @by="case" @components={{hash undefined=@Any}} />
    {{#if (isVariant @size undefined)}}{{assertNever @size}}{{else}}{{takesString @size}}{{/if}}
  </template>
}

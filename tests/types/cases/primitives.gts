// A primitive is its own tag, alone or among objects.

import { array, hash } from '@ember/helper';
import Component from '@glimmer/component';
import { filterVariant, isVariant, match, RenderVariant } from 'ember-variants';

import { takesNumber, takesString, type Card, type Takes } from './probes';

type Done = { type: 'done'; count: number };
interface Args {
  size: 's' | 'm';
  state: 'idle' | Done;
  flag: boolean;
  outcome: { ok: true; value: number } | { ok: false; error: string };
  name: string;
  small: Takes<'s'>;
  DoneCard: Card<Done>;
  IdleCard: Card<'idle'>;
}

export default class Case extends Component<{ Args: Args }> {
  <template>
    {{#if (isVariant @size "s")}}{{@small @size}}{{else}}
      {{! @glint-expect-error: it is m }}
      {{@small @size}}
    {{/if}}
    {{#if (isVariant @name "s")}}{{@small @name}}{{else}}{{takesString @name.[0]}}{{/if}}
    {{#if (isVariant @state "idle")}}{{takesString @state}}{{else}}{{takesNumber
        @state.count
      }}{{/if}}
    {{#if (isVariant @outcome true by="ok")}}{{takesNumber @outcome.value}}{{else}}{{takesString
        @outcome.error
      }}{{/if}}
    {{! @glint-expect-error: a string is not a boolean }}
    {{isVariant @outcome "true" by="ok"}}
    {{takesString (match @size s=@small m="")}}
    {{takesNumber (match @flag true=1 false=0)}}
    {{! @glint-expect-error: false is missing }}
    {{match @flag true=1}}
    {{#each (filterVariant (array @state) "idle") as |idle|}}{{takesString idle}}{{/each}}
    <RenderVariant @value={{@state}} @components={{hash idle=@IdleCard done=@DoneCard}} />
  </template>
}

// A dictionary may lack any key.
import Component from '@glimmer/component';
import { assertNever, hasKey, isVariant, match } from 'ember-variants';

import { takesNumber, takesString } from './probes';

interface Args<T extends Record<string, string> | number> {
  reply: Record<string, string> | string;
  indexed: { [name: string]: number } | string;
  patterned: Record<`data-${string}`, string> | string;
  fixed: Record<'email', string> | string;
  tags: Record<string, 'a'>;
  generic: T;
}

export default class Case<T extends Record<string, string> | number> extends Component<{
  Args: Args<T>;
}> {
  <template>
    {{#if (hasKey @reply "email")}}{{takesString @reply.email}}{{else}}
      {{! @glint-expect-error: the dictionary is left }}
      {{takesString @reply}}
    {{/if}}
    {{#if (hasKey @indexed "size")}}{{takesNumber @indexed.size}}{{else}}
      {{! @glint-expect-error: the dictionary is left }}
      {{takesString @indexed}}
    {{/if}}
    {{#unless (hasKey @patterned "data-id")}}
      {{! @glint-expect-error: the dictionary is left }}
      {{takesString @patterned}}
    {{/unless}}
    {{#unless (hasKey @generic "email")}}
      {{! @glint-expect-error: the dictionary is left }}
      {{takesNumber @generic}}
    {{/unless}}
    {{#unless (hasKey @fixed "email")}}{{takesString @fixed}}{{/unless}}
    {{#unless (isVariant @tags "a")}}
      {{! @glint-expect-error: it may have no type }}
      {{assertNever @tags}}
    {{/unless}}
    {{! @glint-expect-error: it may have no type }}
    {{match @tags a=1}}
  </template>
}

// A readonly tag narrows as any other does.
import Component from '@glimmer/component';
import { assertNever, filterVariant, hasKey, isVariant, match } from 'ember-variants';

import { takesNumber, takesString } from './probes';

type Load = { readonly type: 'idle' } | { readonly type: 'ready'; readonly total: number };
type Node =
  { readonly __typename: 'User'; readonly login: string } | { readonly __typename: '%other' };
type Deep =
  { readonly meta: { readonly kind: 'a' } } | { readonly meta: { readonly kind: 'b' }; b: number };
type Flag = { get ok(): false } | { get ok(): true; value: number };

interface Args<T extends Load> {
  load: Load;
  loads: readonly Load[];
  node: Node;
  deep: Deep;
  flag: Flag;
  keyed: { readonly id: 1 } | { readonly name: string };
  generic: T;
}

export default class Case<T extends Load> extends Component<{ Args: Args<T> }> {
  <template>
    {{#if (isVariant @load "idle")}}
      {{! @glint-expect-error: another member's field }}
      {{@load.total}}
    {{else if (isVariant @load "ready")}}
      {{takesNumber @load.total}}
    {{else}}
      {{assertNever @load}}
    {{/if}}
    {{#unless (isVariant @node "%other" by="__typename")}}{{takesString @node.login}}{{/unless}}
    {{#unless (isVariant @deep "a" by="meta.kind")}}{{takesNumber @deep.b}}{{/unless}}
    {{#unless (isVariant @flag false by="ok")}}{{takesNumber @flag.value}}{{/unless}}
    {{#unless (hasKey @keyed "id")}}{{takesString @keyed.name}}{{/unless}}
    {{#unless (isVariant @generic "idle")}}{{takesNumber @generic.total}}{{/unless}}
    {{#each (filterVariant @loads "ready") as |ready|}}{{takesNumber ready.total}}{{/each}}
    {{takesNumber (match @load idle=1 ready=2)}}
  </template>
}

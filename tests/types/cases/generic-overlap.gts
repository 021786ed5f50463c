// A type parameter whose constraint has members that pass a test only sometimes.

import Component from '@glimmer/component';
import { hasKey, isType, isVariant, match } from 'ember-variants';

import { takesNumber, takesString } from './probes';

type Mixed =
  | { type: 'a'; text: string }
  | { type: 'a' | 'b'; count: number }
  | { type: 'a' | 'c'; flag: true };
type Page =
  { body: string; text: string } | { body?: string; count: number } | { body?: string; flag: true };
interface Args<
  T extends Mixed,
  P extends Page,
  Id extends string | number,
  K extends { kind: 'x'; x: string } | { kind: 'y'; y: number },
> {
  mixed: T;
  page: P;
  id: Id;
  keyed: K;
}

export default class Case<
  T extends Mixed,
  P extends Page,
  Id extends string | number,
  K extends { kind: 'x'; x: string } | { kind: 'y'; y: number },
> extends Component<{ Args: Args<T, P, Id, K> }> {
  <template>
    {{#if (isVariant @mixed "a")}}
      {{! @glint-expect-error: the other members may pass too }}
      {{@mixed.text}}
      {{takesString @mixed.type}}
    {{else}}
      {{! @glint-expect-error: two members are left }}
      {{@mixed.count}}
    {{/if}}
    {{#if (hasKey @page "body")}}
      {{! @glint-expect-error: the other members may pass too }}
      {{@page.text}}
    {{/if}}
    {{#if (isType @id "string")}}{{takesString @id}}{{else}}{{takesNumber @id}}{{/if}}
    {{#if (isVariant @keyed "x" by="kind")}}{{takesString @keyed.x}}{{else}}{{takesNumber
        @keyed.y
      }}{{/if}}
    {{takesNumber (match @keyed by="kind" x=1 y=2)}}
    {{! @glint-expect-error: no member has this key }}
    {{isVariant @keyed "x" by="knid"}}
    {{! @glint-expect-error: no member has this key }}
    {{match @keyed by="knid" x=1 y=2}}
  </template>
}

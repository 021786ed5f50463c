// The arms that `match` takes, and the result that it gives.

import Component from '@glimmer/component';
import type { ComponentLike } from '@glint/template';
import { match } from 'ember-variants';

import { takesNumber, takesString, type Takes } from './probes';

type Live = { type: 'live'; url: string };
type Status = { type: 'draft' } | Live;
interface Args {
  status: Status;
  tone: Takes<'grey' | 'green'>;
  count: (live: Live) => number;
  maybe?: (live: Live) => number;
  odd: { type: 'todos/add' } | { type: 'a.b' } | { type: 'toString' };
  reserved: { type: 'by' } | { type: 'on' };
  fallback: { type: 'else' } | { type: 'on' };
  Badge: ComponentLike<{ Args: { label: string } }>;
}

export default class Case extends Component<{ Args: Args }> {
  <template>
    {{@tone (match @status draft="grey" live="green")}}
    {{! @glint-expect-error: red is no tone }}
    {{@tone (match @status live="green" else="red")}}
    {{! @glint-expect-error: no arms }}
    {{match @status}}
    {{! @glint-expect-error: an unknown arm }}
    {{match @status lvie="" else=""}}
    {{takesNumber (match @status draft=0 live=@count)}}
    {{! @glint-expect-error: one arm gives a number }}
    {{takesString (match @status draft="" live=@count)}}
    {{! @glint-expect-error: the arm may be undefined }}
    {{takesNumber (match @status draft=0 live=@maybe)}}
    {{! @glint-expect-error: the wrong member }}
    {{match @status draft=@maybe live=0}}
    {{! prettier-ignore }}
    <p>
      {{takesNumber (match @odd [todos/add]=1 [a.b]=2 toString=3)}}
      {{! @glint-expect-error: the wrong member, under a name that Glint quotes }}
      {{match @odd [todos/add]=@count else=0}}
      {{! @glint-expect-error: an unknown arm, under a name that Glint quotes }}
      {{match @odd todos-add=1 else=0}}
      {{! @glint-expect-error: toString is missing }}
      {{match @odd [todos/add]=1 [a.b]=2}}
    </p>
    {{! @glint-expect-error: by is reserved }}
    {{match @reserved on="" else=""}}
    {{! @glint-expect-error: else is reserved }}
    {{match @fallback on="" else=""}}
    {{#let (match @status draft=@Badge live=@Badge) as |Badge|}}
      <Badge @label="ok" />
      {{! @glint-expect-error: the component keeps its signature }}
      <Badge />
    {{/let}}
  </template>
}

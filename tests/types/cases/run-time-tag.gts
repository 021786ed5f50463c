// A tag or key known only at run time narrows the true branch alone.

import Component from '@glimmer/component';
import { assertNever, filterVariant, isVariant } from 'ember-variants';

import { takesNumber, takesString } from './probes';

type Shape =
  | { type: 'circle'; radius: number }
  | { type: 'ring'; radius: number }
  | { type: 'dot'; label: string };
interface Args {
  a: Shape;
  b: Shape;
  c: Shape;
  d: Shape;
  e: Shape;
  f: 'x' | 'y';
  maybe?: Shape;
  shapes: Shape[];
  round: 'circle' | 'ring';
  optional?: 'circle';
  query: string;
  stale: 'circle' | 'oval';
  pair: { left: 'x'; right: 'y'; first: string } | { left: 'y'; right: 'x'; second: string };
  side: 'left' | 'right';
}

export default class Case extends Component<{ Args: Args }> {
  <template>
    {{#if (isVariant @a @round)}}{{takesNumber @a.radius}}{{else}}
      {{! @glint-expect-error: the other round one is left }}
      {{@a.label}}
      {{takesString @a.type}}
    {{/if}}
    {{#if (isVariant @b "dot" @round)}}{{takesString @b.type}}{{else}}{{takesNumber
        @b.radius
      }}{{/if}}
    {{#if (isVariant @c @optional)}}{{takesNumber @c.radius}}{{else if
      (isVariant @c "circle")
    }}{{takesNumber @c.radius}}{{else}}{{takesString @c.type}}{{/if}}
    {{#if (isVariant @d @query)}}
      {{! @glint-expect-error: it may be any member }}
      {{@d.radius}}
      {{takesString @d.type}}
    {{else}}{{takesString @d.type}}{{/if}}
    {{#if (isVariant @f @f)}}{{takesString @f}}{{else}}
      {{! @glint-expect-error: nothing was ruled out }}
      {{assertNever @f}}
    {{/if}}
    {{! @glint-expect-error: oval is no tag }}
    {{isVariant @e @stale}}
    {{! @glint-expect-error: true when both are missing, which no type can express }}
    {{isVariant @maybe @optional}}
    {{#if (isVariant @pair "x" by=@side)}}
      {{! @glint-expect-error: either member may pass }}
      {{@pair.first}}
    {{else}}{{takesString @pair.left}}{{/if}}
    {{#each (filterVariant @shapes @round) as |shape|}}
      {{takesNumber shape.radius}}
      {{! @glint-expect-error: never a dot }}
      {{shape.label}}
    {{/each}}
  </template>
}

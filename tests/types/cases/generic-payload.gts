// A union that holds a type parameter.

import { hash } from '@ember/helper';
import Component from '@glimmer/component';
import { assertNever, filterVariant, isVariant, match, RenderVariant } from 'ember-variants';

import { takesString, type Card, type Takes } from './probes';

type Loaded<T> = { type: 'loaded'; data: T };
type Remote<T> = { type: 'loading' } | Loaded<T> | { type: 'failed'; error: string };
interface Args<T extends { id: string }, Label extends string> {
  remote: Remote<T>;
  list: Remote<T>[];
  label: Label;
  show: Takes<T>;
  loaded: Takes<Loaded<T>>;
  byId: Takes<Loaded<{ id: string }>>;
  LoadedCard: Card<Loaded<T>>;
  AnyCard: Card<unknown>;
}

export default class Case<T extends { id: string }, Label extends string> extends Component<{
  Args: Args<T, Label>;
}> {
  <template>
    {{#if (isVariant @remote "loaded")}}{{@show @remote.data}}{{else if
      (isVariant @remote "failed")
    }}{{takesString @remote.error}}{{else if (isVariant @remote "loading")}}…{{else}}{{assertNever
        @remote
      }}{{/if}}
    {{takesString (match @remote loaded=@loaded loading="" failed=@label)}}
    {{takesString (match @remote loaded=@byId else="")}}
    {{! @glint-expect-error: failed is missing }}
    {{match @remote loaded="" loading=""}}
    {{! @glint-expect-error: the wrong member }}
    {{match @remote failed=@loaded else=""}}
    {{#each (filterVariant @list "loaded") as |item|}}{{@show item.data}}{{/each}}
    <RenderVariant @value={{@remote}} @components={{hash loaded=@LoadedCard else=@AnyCard}} />
    {{! @glint-expect-error: the wrong member }}
    <RenderVariant @value={{@remote}} @components={{hash failed=@LoadedCard else=@AnyCard}} />
  </template>
}

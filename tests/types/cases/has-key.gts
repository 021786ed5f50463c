// Members told apart by a key.

import Component from '@glimmer/component';
import { assertNever, hasKey } from 'ember-variants';

import { takesNumber, takesString, type Takes } from './probes';

type Film = { title: string; director: string };
type Book = { title: string; author: string; director?: never };
interface Args {
  media: Film | Book;
  page: { body?: string; slug: string } | { gone: true };
  slot: { item: string | undefined } | { gone: true };
  nullable: { item: null } | { gone: true };
  sized: string | { length: number; unit: string };
  bag: Record<string, number> | { gone: true };
  keys: 'director' | 'author';
  either: Film | Book;
  mystery: unknown;
  nothing: Takes<null>;
}

export default class Case extends Component<{ Args: Args }> {
  <template>
    {{! @glint-expect-error: no member has this key }}
    {{hasKey @media "directer"}}
    {{#if (hasKey @media "director")}}{{takesString @media.director}}{{else}}{{takesString
        @media.author
      }}{{/if}}
    {{#if (hasKey @page "body")}}{{takesString @page.body}}{{else}}
      {{! @glint-expect-error: a page with no body is left }}
      {{@page.gone}}
    {{/if}}
    {{#if (hasKey @slot "item")}}{{takesString @slot.item}}{{else}}
      {{! @glint-expect-error: the item may be undefined }}
      {{@slot.gone}}
    {{/if}}
    {{#if (hasKey @nullable "item")}}{{@nothing @nullable.item}}{{else}}{{@nullable.gone}}{{/if}}
    {{#if (hasKey @sized "length")}}{{takesString @sized.unit}}{{else}}{{takesString
        @sized
      }}{{takesNumber @sized.length}}{{/if}}
    {{#if (hasKey @bag "size")}}{{takesNumber @bag.size}}{{else}}
      {{! @glint-expect-error: a bag without it is left }}
      {{assertNever @bag}}
    {{/if}}
    {{#if (hasKey @either @keys)}}{{takesString @either.title}}{{else}}{{takesString
        @either.title
      }}{{/if}}
    {{#if (hasKey @mystery "id")}}
      {{if @mystery.id "set"}}
      {{! @glint-expect-error: its type is not known }}
      {{takesString @mystery.id}}
    {{/if}}
  </template>
}

// `typeof` names, "array" and classes.

import Component from '@glimmer/component';
import { assertNever, isType } from 'ember-variants';

import { takesNumber, takesString, type Takes } from './probes';

declare class Step {
  title: string;
}
declare class Stage extends Step {
  position: number;
}
declare class Secret {
  private constructor();
  code: number;
}
declare class Box<T> {
  item: T;
}
interface Args {
  id: string | number | undefined;
  tags: string | readonly string[];
  data: { size: number } | (() => string) | null | string;
  step: Step;
  other: Step;
  thing: Stage | Secret | Box<string>;
  pick: 'string' | 'number';
  either: string | number;
  mystery: unknown;
  list: Iterable<string>;
  Stage: typeof Stage;
  Secret: typeof Secret;
  Box: typeof Box;
  oneOf: typeof Stage | typeof Secret;
  pair: Stage | Secret;
  maybe?: string;
  stored: Step & { id: number };
  sort: 'string' | 'undefined';
  object: Takes<{ size: number } | null>;
}

export default class Case extends Component<{ Args: Args }> {
  <template>
    {{! @glint-expect-error: no such type }}
    {{isType @id "text"}}
    {{! @glint-expect-error: no type }}
    {{isType @id}}
    {{#if (isType @id "number")}}{{takesNumber @id}}{{else if
      (isType @id "string" "undefined")
    }}{{@id}}{{else}}{{assertNever @id}}{{/if}}
    {{#if (isType @tags "array")}}{{#each @tags as |tag|}}{{takesString
          tag
        }}{{/each}}{{else}}{{takesString @tags}}{{/if}}
    {{#if (isType @list "array")}}{{takesNumber @list.length}}{{/if}}
    {{#if (isType @data "object")}}
      {{@object @data}}
      {{! @glint-expect-error: typeof null is "object" }}
      {{takesNumber @data.size}}
    {{else if (isType @data "function")}}{{takesString (@data)}}{{else}}{{takesString @data}}{{/if}}
    {{#if (isType @step @Stage)}}{{takesNumber @step.position}}{{else}}
      {{takesString @step.title}}
      {{! @glint-expect-error: a plain step }}
      {{@step.position}}
    {{/if}}
    {{#if (isType @thing @Secret)}}{{takesNumber @thing.code}}{{else if (isType @thing @Box)}}
      {{takesString @thing.item}}
      {{! @glint-expect-error: the item keeps its type }}
      {{takesNumber @thing.item}}
    {{else}}{{takesNumber @thing.position}}{{/if}}
    {{#if (isType @either @pick)}}{{@either}}{{else}}
      {{! @glint-expect-error: nothing was ruled out }}
      {{assertNever @either}}
    {{/if}}
    {{#if (isType @pair @oneOf)}}x{{else}}
      {{! @glint-expect-error: nothing was ruled out }}
      {{assertNever @pair}}
    {{/if}}
    {{! @glint-expect-error: may be true for undefined, which no type can express }}
    {{isType @maybe @sort}}
    {{#if (isType @mystery "string")}}{{takesString @mystery}}{{else if
      (isType @mystery @Stage)
    }}{{takesNumber @mystery.position}}{{else}}
      {{! @glint-expect-error: still unknown }}
      {{takesString @mystery}}
    {{/if}}
    {{#if (isType @stored @Stage)}}
      {{takesNumber @stored.id}}{{takesNumber @stored.position}}
    {{else}}
      {{! @glint-expect-error: a plain step }}
      {{@stored.position}}
    {{/if}}
  </template>
}

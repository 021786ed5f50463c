// A subclass with no field of its own has the shape of its base class.
import Component from '@glimmer/component';
import { assertNever, isType } from 'ember-variants';

import { takesNumber, takesString } from './probes';

export declare class Base {
  id: string;
}
export declare class Sub extends Base {}
export declare class NotFound extends Error {}
export declare class Marked extends Error {
  private readonly isMarked: true;
}
export declare class Limited extends Error {
  retryAfter: number;
}

interface Args {
  error: Error;
  cause: TypeError | string;
  base: Base | string;
  Error: ErrorConstructor;
  TypeError: TypeErrorConstructor;
  Base: typeof Base;
  Sub: typeof Sub;
  fieldless: NotFound | Limited;
  marked: Marked | Limited;
  NotFound: typeof NotFound;
  Marked: typeof Marked;
}

export default class Case extends Component<{ Args: Args }> {
  <template>
    {{#if (isType @error @TypeError)}}{{takesString @error.message}}{{else}}
      {{takesString @error.message}}
      {{! @glint-expect-error: other errors are left }}
      {{assertNever @error}}
    {{/if}}
    {{#if (isType @base @Sub)}}{{takesString @base.id}}{{else}}
      {{! @glint-expect-error: the base class is left }}
      {{takesString @base}}
    {{/if}}
    {{#unless (isType @base @Base)}}{{takesString @base}}{{/unless}}
    {{#unless (isType @cause @TypeError)}}{{takesString @cause}}{{/unless}}
    {{#unless (isType @cause @Error)}}{{takesString @cause}}{{/unless}}
    {{! The limit: a Limited has all the fields of a NotFound, so it is taken for one. }}
    {{#unless (isType @fieldless @NotFound)}}{{assertNever @fieldless}}{{/unless}}
    {{! The cure: a private field. }}
    {{#unless (isType @marked @Marked)}}
      {{takesNumber @marked.retryAfter}}
      {{! @glint-expect-error: a Limited is left }}
      {{assertNever @marked}}
    {{/unless}}
  </template>
}

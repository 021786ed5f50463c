// A subclass with no field of its own has the shape of its base class.
import Component from '@glimmer/component';
import { assertNever, isType } from 'ember-variants';

import { takesString } from './probes';

export declare class Base {
  id: string;
}
export declare class Sub extends Base {}

interface Args {
  error: Error;
  cause: TypeError | string;
  base: Base | string;
  Error: ErrorConstructor;
  TypeError: TypeErrorConstructor;
  Base: typeof Base;
  Sub: typeof Sub;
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
  </template>
}

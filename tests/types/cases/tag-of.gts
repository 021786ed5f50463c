// `tag-of` reads a tag, also where no member is left.
import Component from '@glimmer/component';
import { assertNever, isVariant, tagOf } from 'ember-variants';

import { takesNumber, takesString, type Takes } from './probes';

interface Args<T extends { type: 'a' } | { type: 'b' }> {
  item: { type: 'a' } | { type: 'b' };
  job: { status: 'done' };
  generic: T;
  anything: any;
  tags: Takes<'a' | 'b'>;
}

export default class Case<T extends { type: 'a' } | { type: 'b' }> extends Component<{
  Args: Args<T>;
}> {
  <template>
    {{@tags (tagOf @item)}}
    {{tagOf @generic}}
    {{tagOf @anything}}
    {{takesString (tagOf @job by="status")}}
    {{! @glint-expect-error: the tag is a string }}
    {{takesNumber (tagOf @item)}}
    {{! @glint-expect-error: no member has this key }}
    {{tagOf @job by="state"}}
    {{! @glint-expect-error: the key is never guessed }}
    {{tagOf @job}}

    {{#unless (isVariant @item "a" "b")}}
      {{assertNever @item}}Unknown:
      <b title={{tagOf @item}}>{{tagOf @item by="kind"}}</b>
      {{! @glint-expect-error: an unforeseen tag need not be a string }}
      {{takesString (tagOf @item)}}
    {{/unless}}
  </template>
}

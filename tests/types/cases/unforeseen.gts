// A fallback for a tag that the type lacks excuses no tag that it has.

import { hash } from '@ember/helper';
import Component from '@glimmer/component';
import { assertNever, isVariant, match, matchValue, RenderVariant } from 'ember-variants';

import { takesString, typeOf, type Card, type Takes } from './probes';

type Kind = 'bug' | 'task';
type Opened = { type: 'opened'; by: string };
type Event = Opened | { type: 'closed' };
type Named = { type: 'known' } | { type: 'unforeseen'; why: string };

interface Args<Generic extends Event, GenericNamed extends Named> {
  kind: Kind;
  maybe?: Kind;
  more: Kind | 'epic';
  event: Event;
  generic: Generic;
  named: Named;
  genericNamed: GenericNamed;
  text: string;
  flag: boolean;
  describe: Takes<unknown>;
  author: Takes<Opened>;
  either: Takes<Event>;
  why: Takes<{ why: string }>;
  handle: (callback: Takes<Opened>) => string;
  Any: Card<unknown>;
}

export function inTypeScript(event: Event, named: Named): void {
  const result = match(event, {
    opened: 1,
    closed: 2,
    unforeseen: (value) => {
      typeOf(value).is<unknown>();
      return 3 as const;
    },
  });
  typeOf(result).is<1 | 2 | 3>();
  typeOf(match(named, { known: '', unforeseen: (value) => value.why })).is<string>();
}

export function underTypeParameter<Generic extends Named, Other extends Event>(
  named: Generic,
  event: Other,
): void {
  takesString(match(named, { known: '', unforeseen: (value) => value.why }));
  takesString(match(named, { unforeseen: (value) => value.why, else: '' }));
  match(named, { known: '', unforeseen: (value: { why: string }) => value.why });
  // @ts-expect-error: the member with that tag has no `by`
  match(named, { known: '', unforeseen: (value) => value.by });
  // @ts-expect-error: nor may an annotation say that it has
  match(named, { known: '', unforeseen: (value: { by: string }) => value.by });
  // @ts-expect-error: no member has that tag, so nothing is known of the value
  match(event, { opened: '', closed: '', unforeseen: (value) => value.type });
}

export default class Case<Generic extends Event, GenericNamed extends Named> extends Component<{
  Args: Args<Generic, GenericNamed>;
}> {
  <template>
    {{takesString (match @kind bug="Bug" task="Task" unforeseen="Other")}}
    {{! @glint-expect-error: the fallback is part of the result }}
    {{takesString (match @kind bug="Bug" task="Task" unforeseen=0)}}
    {{! @glint-expect-error: an epic has no arm }}
    {{match @more bug="Bug" task="Task" unforeseen="Other"}}
    {{! @glint-expect-error: nor has a missing value }}
    {{match @maybe bug="Bug" task="Task" unforeseen="Other"}}
    {{! @glint-expect-error: a string needs an else }}
    {{match @text bug="Bug" unforeseen="Other"}}
    {{! @glint-expect-error: it could never be chosen }}
    {{match @kind bug="Bug" else="Task" unforeseen="Other"}}

    {{takesString (match @event opened=@author closed="Closed" unforeseen=@describe)}}
    {{! @glint-expect-error: the value is none of the members }}
    {{match @event opened="Opened" closed="Closed" unforeseen=@either}}
    {{@handle (matchValue @kind bug=@author task=@author unforeseen=@author)}}
    {{! @glint-expect-error: an epic has no arm }}
    {{@handle (matchValue @more bug=@author task=@author unforeseen=@author)}}

    {{takesString (match @generic opened="Opened" closed="Closed" unforeseen=@describe)}}
    {{! @glint-expect-error: closed has no arm }}
    {{match @generic opened="Opened" unforeseen="Other"}}
    {{! @glint-expect-error: it could never be chosen }}
    {{match @generic opened="Opened" else="Closed" unforeseen="Other"}}
    {{! @glint-expect-error: the value is none of the members }}
    {{match @generic opened="Opened" closed="Closed" unforeseen=@either}}

    {{! A tag of that name is a tag like any other. }}
    {{takesString (match @named known="" unforeseen=@why)}}
    {{takesString (match @named unforeseen=@why else="")}}
    {{takesString (match @genericNamed known="" unforeseen=@why)}}
    {{takesString (match @genericNamed unforeseen=@why else="")}}
    {{takesString (match @text unforeseen="" else="")}}
    {{! @glint-expect-error: it needs its arm }}
    {{match @named known=""}}

    {{! @glint-expect-error: the component has a block for this }}
    <RenderVariant @value={{@kind}} @components={{hash bug=@Any task=@Any unforeseen=@Any}} />

    {{#if (isVariant @kind "bug" "task")}}{{else}}{{assertNever @kind report=false}}{{/if}}
    {{#if (isVariant @kind "bug" "task")}}{{else}}{{assertNever @kind report=@flag}}{{/if}}
    {{#unless (isVariant @maybe "bug" "task")}}
      {{assertNever @maybe optional=true report=false}}
      {{! @glint-expect-error: the value may be missing }}
      {{assertNever @maybe report=false}}
      {{! @glint-expect-error: that is no boolean }}
      {{assertNever @maybe optional=true report="false"}}
    {{/unless}}
    {{#unless (isVariant @more "bug" "task")}}
      {{! @glint-expect-error: an epic has no branch }}
      {{assertNever @more report=false}}
    {{/unless}}
  </template>
}

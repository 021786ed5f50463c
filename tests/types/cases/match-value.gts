// `match-value` gives an arm as it is, and `match` refuses what it would wrongly call.
import Helper, { helper } from '@ember/component/helper';
import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import Component from '@glimmer/component';
import type { HelperLike, ModifierLike } from '@glint/template';
import Modifier, { modifier } from 'ember-modifier';
import { match, matchValue } from 'ember-variants';

import { takesNumber, takesString, type Takes } from './probes';

export const focus = modifier((element: HTMLElement) => element.focus());
export const shout = helper(([text]: [string]) => text.toUpperCase());
export declare class Tip extends Modifier<{ Element: HTMLElement }> {}
export declare class Clock extends Helper<{ Return: string }> {}

interface Args {
  mode: 'edit' | 'view';
  save: (event: MouseEvent) => void;
  open: () => void;
  pick: (id: number) => void;
  focus: typeof focus;
  tip: ModifierLike<{ Element: HTMLElement }>;
  maybe?: ModifierLike<{ Element: HTMLElement }>;
  format: HelperLike<{ Return: string }>;
  shout: typeof shout;
  Tip: typeof Tip;
  Clock: typeof Clock;
  Map: MapConstructor;
  maps: Takes<MapConstructor>;
  anything: any;
}

export default class Case extends Component<{ Args: Args }> {
  <template>
    <button type="button" {{on "click" (matchValue @mode edit=@save view=@open)}}></button>
    <button type="button" {{on "click" (fn (matchValue @mode edit=@pick else=@pick) 1)}}></button>
    {{#let (matchValue @mode edit=@focus view=@focus) as |chosen|}}<p {{chosen}}></p>{{/let}}
    {{#let (matchValue @mode edit=@format view=@format) as |format|}}{{takesString
        (format)
      }}{{/let}}
    {{@maps (matchValue @mode edit=@Map view=@Map)}}
    {{takesNumber (matchValue @mode edit=1 view=2)}}
    {{! @glint-expect-error: the function is not called }}
    {{takesString (matchValue @mode edit=@maps view="")}}
    {{! @glint-expect-error: view is missing }}
    {{matchValue @mode edit=1}}
    {{! @glint-expect-error: an unknown arm }}
    {{matchValue @mode edti=1 else=2}}

    {{! @glint-expect-error: it would be called }}
    {{if (match @mode edit=@focus view=undefined) 1}}
    {{! @glint-expect-error: it may be a function }}
    {{if (match @mode edit=@tip else=@tip) 1}}
    {{! @glint-expect-error: it may be a function }}
    {{if (match @mode edit=@maybe view=1) 1}}
    {{! @glint-expect-error: it may be a function }}
    {{if (match @mode edit=@format view=1) 1}}
    {{! None of these is called. }}
    {{if (match @mode edit=@Tip view=@Clock) 1}}
    {{if (match @mode edit=@shout view=@anything) 1}}
  </template>
}

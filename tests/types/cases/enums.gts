// Enum members work as themselves and as their values.

import { array, hash } from '@ember/helper';
import Component from '@glimmer/component';
import { assertNever, filterVariant, isVariant, match, RenderVariant } from 'ember-variants';

import { takesNumber, takesString, type Card, type Takes } from './probes';

enum Role {
  Admin = 'admin',
  Guest = 'guest',
}
enum Level {
  Low,
  High,
}
type Admin = { type: Role.Admin; rank: number };
type Guest = { type: Role.Guest; until: string };
type Low = { type: Level.Low; note: string };
type High = { type: Level.High; pager: number };
interface Args {
  account: Admin | Guest;
  alert: Low | High;
  row: { type: Role };
  counted: Low | { type: number; size: number };
  Role: typeof Role;
  Level: typeof Level;
  admin: Takes<Admin>;
  high: Takes<High>;
  role: Takes<Role.Admin>;
  LowCard: Card<Low>;
  HighCard: Card<High>;
}

export default class Case extends Component<{ Args: Args }> {
  <template>
    {{! @glint-expect-error: not a value of the enum }}
    {{isVariant @alert 2}}
    {{! @glint-expect-error: the member's name is not its value }}
    {{isVariant @account "Admin"}}
    {{#if (isVariant @account "admin")}}{{takesNumber @account.rank}}{{else if
      (isVariant @account @Role.Guest)
    }}{{takesString @account.until}}{{else}}{{assertNever @account}}{{/if}}
    {{#if (isVariant @alert 0)}}{{takesString @alert.note}}{{else if
      (isVariant @alert @Level.High)
    }}{{takesNumber @alert.pager}}{{else}}{{assertNever @alert}}{{/if}}
    {{#if (isVariant @row "admin")}}{{@role @row.type}}{{/if}}
    {{#if (isVariant @counted @Level.Low)}}
      {{! @glint-expect-error: any number may be 0 }}
      {{@counted.note}}
    {{else}}
      {{takesNumber @counted.size}}
    {{/if}}
    {{takesString (match @account admin=@admin guest="")}}
    {{takesString (match @alert 0="" 1=@high)}}
    {{! @glint-expect-error: the wrong member }}
    {{match @alert 0=@high 1=""}}
    {{! @glint-expect-error: 1 is missing }}
    {{match @alert 0=""}}
    {{#each (filterVariant (array @account) "admin") as |admin|}}{{takesNumber admin.rank}}{{/each}}
    <RenderVariant @value={{@alert}} @components={{hash 0=@LowCard 1=@HighCard}} />
    {{! @glint-expect-error: swapped }}
    <RenderVariant @value={{@alert}} @components={{hash 0=@HighCard 1=@LowCard}} />
  </template>
}

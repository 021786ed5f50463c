// `optional=true` lets a missing value reach the end of a chain, and nothing else.
import Component from '@glimmer/component';
import { assertNever, isVariant } from 'ember-variants';

type Plan = { kind: 'free' } | { kind: 'paid'; seats: number };

interface Args<Size> {
  plan?: Plan | null;
  size?: 's' | 'm';
  generic?: Size;
  sure: 's' | 'm';
  flag: boolean;
}

export const asCallback: (value: never) => undefined = assertNever;
export const plain = (value: never) => assertNever(value, { by: 'kind' });
export const optional = (value: null | undefined) => assertNever(value, { optional: true });
// @ts-expect-error: a missing value needs `optional`
export const missing = (value: undefined) => assertNever(value);
export const anything = (value: any) =>
  // @ts-expect-error: `any` proves nothing
  assertNever(value, { optional: true });

export default class Case<Size extends 's' | 'm'> extends Component<{ Args: Args<Size> }> {
  <template>
    {{#unless (isVariant @size "s" "m")}}
      {{assertNever @size optional=true}}
      {{! @glint-expect-error: it may be undefined }}
      {{assertNever @size}}
      {{! @glint-expect-error: it may be undefined }}
      {{assertNever @size optional=false}}
      {{! @glint-expect-error: the flag may be false }}
      {{assertNever @size optional=@flag}}
      {{! @glint-expect-error: misspelt }}
      {{assertNever @size optinal=true}}
    {{/unless}}
    {{#unless (isVariant @size "s")}}
      {{! @glint-expect-error: "m" is left }}
      {{assertNever @size optional=true}}
    {{/unless}}
    {{#if (isVariant @plan.kind "free")}}
      Free
    {{else if (isVariant @plan.kind "paid")}}
      {{@plan.seats}}
    {{else}}
      {{assertNever @plan by="kind" optional=true}}
    {{/if}}
    {{#unless (isVariant @plan.kind "free")}}
      {{! @glint-expect-error: the paid plan is left }}
      {{assertNever @plan by="kind" optional=true}}
    {{/unless}}
    {{#unless (isVariant @sure "s" "m")}}{{assertNever @sure optional=true}}{{/unless}}
    {{#unless (isVariant @generic "s" "m" undefined)}}{{assertNever @generic}}{{/unless}}
    {{#unless (isVariant @generic "s")}}
      {{! @glint-expect-error: "m" is left }}
      {{assertNever @generic optional=true}}
    {{/unless}}
  </template>
}

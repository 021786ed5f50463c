// Modifiers reach the components' own element, and a missing component falls to the `else`.
import { hash } from '@ember/helper';
import Component from '@glimmer/component';
import type { ComponentLike, ModifierLike } from '@glint/template';
import { RenderVariant } from 'ember-variants';

import type { Card } from './probes';

type Note = { type: 'note' };
type Chart = { type: 'chart' };
type On<Target> = ComponentLike<{ Args: { value: Note | Chart }; Element: Target }>;

interface Args {
  post: Note | Chart;
  Div: On<HTMLDivElement>;
  Link: On<HTMLAnchorElement>;
  Svg: On<SVGElement>;
  Bare: Card<Note | Chart>;
  Maybe?: Card<Note>;
  ChartCard: Card<Chart>;
  Untyped: any;
  html: ModifierLike<{ Element: HTMLElement }>;
  anywhere: ModifierLike<{ Element: Element }>;
}

export default class Case extends Component<{ Args: Args; Element: HTMLElement }> {
  <template>
    <RenderVariant @value={{@post}} @components={{hash note=@Div chart=@Link}} {{@html}} />
    <RenderVariant @value={{@post}} @components={{hash note=@Div else=@Link}} ...attributes />
    <RenderVariant @value={{@post}} @components={{hash else=@Div}} href="/" />
    <RenderVariant @value={{@post}} @components={{hash note=@Svg chart=@Bare}} {{@anywhere}} />
    <RenderVariant @value={{@post}} @components={{hash else=@Untyped}} {{@anywhere}} />
    {{! @glint-expect-error: one has an SVG element }}
    <RenderVariant @value={{@post}} @components={{hash note=@Div chart=@Svg}} {{@html}} />
    {{! @glint-expect-error: one names no element }}
    <RenderVariant @value={{@post}} @components={{hash note=@Div chart=@Bare}} {{@html}} />

    <RenderVariant @value={{@post}} @components={{hash note=@Maybe else=@Bare}} />
    <RenderVariant @value={{@post}} @components={{hash note=undefined else=@Bare}} />
    {{! @glint-expect-error: the else may be given a note }}
    <RenderVariant @value={{@post}} @components={{hash note=@Maybe else=@ChartCard}} />
    {{! @glint-expect-error: note may be missing }}
    <RenderVariant @value={{@post}} @components={{hash note=@Maybe chart=@ChartCard}} />
  </template>
}

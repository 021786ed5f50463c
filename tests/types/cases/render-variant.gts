// The components that `<RenderVariant>` takes.

import { hash } from '@ember/helper';
import Component from '@glimmer/component';
import type { ComponentLike } from '@glint/template';
import { RenderVariant } from 'ember-variants';
import type { TOC } from '@ember/component/template-only';

import { type Card } from './probes';

type Photo = { type: 'photo'; src: string };
type Clip = { type: 'clip'; seconds: number };
export declare class ClipCard extends Component<{
  Args: { value: Clip; loop?: boolean };
  Element: HTMLVideoElement;
  Blocks: { default: [] };
}> {}
interface Args {
  post: Photo | Clip;
  PhotoCard: TOC<{ Args: { value: Photo }; Element: SVGElement }>;
  ClipCard: typeof ClipCard;
  Static: TOC<{ Element: HTMLElement }>;
  Needy: ComponentLike<{ Args: { value: Clip; size: number } }>;
  partial: { photo: Card<Photo>; clip?: Card<Clip> };
}

export default class Case extends Component<{ Args: Args }> {
  <template>
    <RenderVariant
      @value={{@post}}
      @components={{hash photo=@PhotoCard clip=@ClipCard}}
      class="card"
      id="post"
      title="Post"
      data-test-post
    >Update the app.</RenderVariant>
    <RenderVariant @value={{@post}} @components={{hash photo=@Static else=@ClipCard}} />
    {{! @glint-expect-error: a block does not stand in for a component }}
    <RenderVariant @value={{@post}} @components={{hash photo=@PhotoCard}}>Other</RenderVariant>
    {{! @glint-expect-error: an unknown tag }}
    <RenderVariant @value={{@post}} @components={{hash foto=@PhotoCard else=@Static}} />
    {{! @glint-expect-error: it needs another argument }}
    <RenderVariant @value={{@post}} @components={{hash photo=@PhotoCard clip=@Needy}} />
    {{! @glint-expect-error: not a component }}
    <RenderVariant @value={{@post}} @components={{hash photo=@PhotoCard clip="clip"}} />
    {{! @glint-expect-error: clip may be missing }}
    <RenderVariant @value={{@post}} @components={{@partial}} />
  </template>
}

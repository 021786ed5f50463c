// `null`, `undefined`, an optional tag, and a member with no tag at all.

import { array, hash } from '@ember/helper';
import Component from '@glimmer/component';
import { assertNever, filterVariant, isVariant, match, RenderVariant } from 'ember-variants';

import { takesNumber, takesString, type Card, type Takes } from './probes';

type Ok = { type: 'ok'; value: number };
type Note = { type?: 'note'; text: string };
type Base = { id: string };
interface Args {
  result?: Ok | null;
  entry: Ok | Note;
  other: Ok | Note;
  node: Base | (Base & Ok);
  bare: Base | Ok;
  ok: Takes<Ok>;
  note: Takes<Note>;
  tagged: Takes<{ type: 'note' }>;
  OkCard: Card<Ok>;
  NoteCard: Card<Note>;
  Blank: Card<null | undefined>;
}

export default class Case extends Component<{ Args: Args }> {
  <template>
    {{#if (isVariant @result "ok")}}{{takesNumber @result.value}}{{else}}
      {{! @glint-expect-error: null and undefined are left }}
      {{assertNever @result}}
    {{/if}}
    {{#if (isVariant @result null undefined)}}none{{else}}{{takesNumber @result.value}}{{/if}}
    {{#if (isVariant @entry "note")}}{{@tagged @entry}}{{else}}
      {{! @glint-expect-error: a note with no tag is left }}
      {{@entry.value}}
    {{/if}}
    {{#if (isVariant @other "note" undefined)}}{{takesString @other.text}}{{else}}{{takesNumber
        @other.value
      }}{{/if}}
    {{#if (isVariant @bare undefined)}}{{takesString @bare.id}}{{else}}{{takesNumber
        @bare.value
      }}{{/if}}
    {{#if (isVariant @node undefined)}}{{takesString @node.id}}{{else}}
      {{! @glint-expect-error: the subtype has a tag, so it is left }}
      {{assertNever @node}}
    {{/if}}
    {{takesString (match @result ok=@ok null="" undefined="")}}
    {{! @glint-expect-error: null is missing }}
    {{match @result ok="" undefined=""}}
    {{! @glint-expect-error: else may be given null }}
    {{match @result undefined="" else=@ok}}
    {{takesString (match @entry ok=@ok note=@tagged undefined=@note)}}
    {{! @glint-expect-error: the tag may be absent }}
    {{match @entry ok="" note=""}}
    {{! @glint-expect-error: this note has no tag }}
    {{match @entry ok="" note="" undefined=@tagged}}
    {{#each (filterVariant (array @result) "ok") as |ok|}}{{takesNumber ok.value}}{{/each}}
    {{#each (filterVariant (array @entry) "ok" undefined) as |entry|}}
      {{! @glint-expect-error: it may be a note }}
      {{entry.value}}
    {{/each}}
    <RenderVariant @value={{@result}} @components={{hash ok=@OkCard else=@Blank}} />
    {{! @glint-expect-error: the value may be missing }}
    <RenderVariant @value={{@result}} @components={{hash ok=@OkCard}} />
    {{! @glint-expect-error: the tag may be absent }}
    <RenderVariant @value={{@entry}} @components={{hash ok=@OkCard note=@NoteCard}} />
  </template>
}

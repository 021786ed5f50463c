// `by=` takes a name, a path, or a name that holds a dot.

import { array, hash } from '@ember/helper';
import Component from '@glimmer/component';
import { filterVariant, isVariant, match, RenderVariant } from 'ember-variants';

import { takesNumber, takesString, type Card, type Takes } from './probes';

type Auth = { accountType: 'system'; id: number } | { accountType: 'user'; email: string };
type Text = { meta: { kind: 'text' }; body: string };
type Upload = { meta: { kind: 'file' }; bytes: number };
type Entity = { '@odata.type': 'user'; mail: string } | { '@odata.type': 'group'; size: number };
type Both = { 'a.b': 'name'; a: { b: 'path' }; text: string } | { a: { b: 'path' }; count: number };
type Draft = { meta?: { kind: 'text' | 'file' } | null };
interface Args {
  auth: Auth;
  message: Text | Upload;
  entity: Entity;
  both: Both;
  draft: Draft;
  pair: ['ok', number] | ['error', string];
  text: Takes<Text>;
  TextCard: Card<Text>;
  UploadCard: Card<Upload>;
}

export default class Case extends Component<{ Args: Args }> {
  <template>
    {{! @glint-expect-error: no member has this key }}
    {{isVariant @auth "user" by="acountType"}}
    {{! @glint-expect-error: the key is never guessed }}
    {{isVariant @auth "user"}}
    {{! @glint-expect-error: the key holds an object }}
    {{match @message by="meta" else="x"}}
    {{! @glint-expect-error: no member has this key }}
    {{match @auth by="acountType" else="x"}}
    {{! @glint-expect-error: no member has this key }}
    {{#each (filterVariant (array @auth) "user" by="kind")}}x{{/each}}
    {{#if (isVariant @auth "system" by="accountType")}}{{takesNumber @auth.id}}{{else}}{{takesString
        @auth.email
      }}{{/if}}
    {{#if (isVariant @message "text" by="meta.kind")}}{{takesString
        @message.body
      }}{{else}}{{takesNumber @message.bytes}}{{/if}}
    {{#if (isVariant @entity "user" by="@odata.type")}}{{takesString
        @entity.mail
      }}{{else}}{{takesNumber @entity.size}}{{/if}}
    {{#if (isVariant @both "path" by="a.b")}}{{takesNumber @both.count}}{{else}}{{takesString
        @both.text
      }}{{/if}}
    {{#if (isVariant @pair "ok" by="0")}}{{takesNumber @pair.[1]}}{{else}}{{takesString
        @pair.[1]
      }}{{/if}}
    {{#if (isVariant @draft "text" by="meta.kind")}}{{takesString @draft.meta.kind}}{{/if}}
    {{#if (isVariant @draft undefined by="meta.kind")}}
      {{! @glint-expect-error: the path may have stopped short }}
      {{takesString @draft.meta.kind}}
    {{/if}}
    {{takesString (match @message by="meta.kind" text=@text file="")}}
    {{! @glint-expect-error: the wrong member }}
    {{match @message by="meta.kind" text="" file=@text}}
    <RenderVariant
      @value={{@message}}
      @by="meta.kind"
      @components={{hash text=@TextCard file=@UploadCard}}
    />
    {{! @glint-expect-error: no member has this key }}
    <RenderVariant @value={{@message}} @by="kind" @components={{hash else=@TextCard}} />
  </template>
}

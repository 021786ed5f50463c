// The unions that docs/recipes.md speaks of, with the real types of their libraries.

import assert from 'node:assert/strict';
import { it } from 'node:test';

import { check } from '../support/checkers.mjs';

const CASE = `import Model, { attr, type AsyncHasMany } from '@ember-data/model';
import Component from '@glimmer/component';
import type { ReactiveDataDocument } from '@warp-drive/core/reactive';
import type { Type } from '@warp-drive/core/types/symbols';
import type { TrackedAsyncData } from 'ember-async-data';
import { assertNever, filterVariant, isVariant, match } from 'ember-variants';
import type { Maybe, Result } from 'true-myth';

class Attachment extends Model { @attr declare type: string; }
class Picture extends Attachment { declare type: 'picture'; @attr declare url: string; }
class Recording extends Attachment { declare type: 'recording'; @attr declare seconds: number; }

type Photo = { [Type]: 'photo'; $type: 'photo'; url: string };
type Clip = { [Type]: 'clip'; $type: 'clip'; seconds: number };

type Args = {
  user: TrackedAsyncData<{ name: string }>;
  total: Result<number, Error>;
  nickname: Maybe<string>;
  document: ReactiveDataDocument<(Photo | Clip)[]>;
  file: Picture | Recording;
  files: AsyncHasMany<Picture | Recording>;
} & ({ mode: 'link'; href: string } | { mode: 'text'; label: string });

export default class extends Component<{ Args: Args }> {
  <template>
    {{#if (isVariant @user "RESOLVED" by="state")}}{{@user.value.name}}
    {{else}}{{match @user by="state" PENDING="Loading" REJECTED="Failed"}}{{/if}}
    {{! @glint-expect-error: it may be rejected }}
    {{match @user by="state" PENDING="Loading" RESOLVED="Done"}}

    {{#if (isVariant @total "Ok" by="variant")}}{{@total.value}}
    {{else if (isVariant @total "Err" by="variant")}}{{@total.error.message}}
    {{else}}{{assertNever @total by="variant"}}{{/if}}
    {{if (isVariant @nickname "Just" by="variant") @nickname.value "Anonymous"}}
    {{! @glint-expect-error: only a Just has a value }}
    {{@nickname.value}}

    {{#each @document.data as |one|}}
      {{if (isVariant one "photo" by="$type") one.url one.seconds}}
      {{! @glint-expect-error: a clip has none }}
      {{one.url}}
    {{/each}}

    {{#if (isVariant @file.type "picture")}}{{@file.url}}
    {{else if (isVariant @file.type "recording")}}{{@file.seconds}}
    {{else}}{{assertNever @file}}{{/if}}
    {{#each (filterVariant @files "recording") as |recording|}}
      {{recording.seconds}}
      {{! @glint-expect-error: a recording has none }}
      {{recording.url}}
    {{/each}}

    {{if (isVariant this.args "link" by="mode") this.args.href this.args.label}}
    {{! @glint-expect-error: a test of one argument narrows no other }}
    {{if (isVariant @mode "link") @href}}
  </template>
}`;

it('ember-async-data, true-myth, WarpDrive, Ember Data and arguments all narrow', () => {
  const compilerOptions = {
    experimentalDecorators: true,
    types: ['@ember-data/model/unstable-preview-types'],
  };
  const options = { name: 'libraries', inCheckout: true, compilerOptions };
  assert.deepEqual(check('Glint 1 .gts', { 'case.gts': CASE }, options).errors, []);
});

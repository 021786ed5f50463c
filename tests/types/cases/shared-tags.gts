// One member with several tags, several members with one tag, and one object with a union tag.

import { array, hash } from '@ember/helper';
import Component from '@glimmer/component';
import { assertNever, filterVariant, isVariant, match, RenderVariant } from 'ember-variants';

import { takesNumber, takesString, type Card, type Takes } from './probes';

type Busy = { type: 'loading' | 'reloading'; since: number };
type Done = { type: 'done'; text: string };
type Cached = { type: 'done'; age: number };
type Job = { status: 'queued' | 'done'; id: string };
interface Args {
  load: Busy | Done;
  result: Busy | Done | Cached;
  mixed: { type: 'loading'; text: string } | Busy;
  job: Job;
  busy: Takes<Busy>;
  loading: Takes<{ type: 'loading' }>;
  done: Takes<Done>;
  finished: Takes<{ status: 'done' }>;
  BusyCard: Card<Busy>;
  DoneCard: Card<Done>;
  EitherCard: Card<Done | Cached>;
  QueuedCard: Card<{ status: 'queued' }>;
  JobCard: Card<Job>;
}

export default class Case extends Component<{ Args: Args }> {
  <template>
    {{#if (isVariant @load "loading")}}{{@loading @load}}{{takesNumber @load.since}}{{else}}
      {{! @glint-expect-error: reloading is left }}
      {{@load.text}}
      {{takesString @load.type}}
    {{/if}}
    {{#if (isVariant @load "loading" "reloading")}}{{takesNumber @load.since}}{{else}}{{takesString
        @load.text
      }}{{/if}}
    {{#if (isVariant @mixed "loading")}}
      {{! @glint-expect-error: either member may be loading }}
      {{@mixed.text}}
    {{else}}{{takesNumber @mixed.since}}{{/if}}
    {{#if (isVariant @result "done")}}
      {{! @glint-expect-error: it may be the cached one }}
      {{@result.text}}
    {{else}}{{takesNumber @result.since}}{{/if}}
    {{#if (isVariant @job "done" by="status")}}{{@finished @job}}{{else}}
      {{! @glint-expect-error: not done }}
      {{@finished @job}}
      {{takesString @job.id}}
    {{/if}}
    {{#if (isVariant @job.status "done")}}done{{else if
      (isVariant @job.status "queued")
    }}queued{{else}}{{assertNever @job.status}}{{/if}}
    {{takesString (match @load loading=@loading reloading=@busy done=@done)}}
    {{takesString (match @load loading="" done="" else=@busy)}}
    {{! @glint-expect-error: reloading is missing }}
    {{match @load loading="" done=""}}
    {{! @glint-expect-error: else still holds the busy member }}
    {{match @load loading="" else=@done}}
    {{! @glint-expect-error: the arm must take both members }}
    {{match @result done=@done else=""}}
    {{takesString (match @job by="status" done=@finished queued="")}}
    {{! @glint-expect-error: a queued job is not done }}
    {{match @job by="status" done="" queued=@finished}}
    {{#each (filterVariant (array @result) "loading" "done") as |item|}}
      {{! @glint-expect-error: three members pass }}
      {{item.text}}
    {{/each}}
    {{#each (filterVariant (array @job) "done" by="status") as |job|}}{{@finished job}}{{/each}}
    <RenderVariant @value={{@result}} @components={{hash done=@EitherCard else=@BusyCard}} />
    {{! @glint-expect-error: the component must take both members }}
    <RenderVariant @value={{@result}} @components={{hash done=@DoneCard else=@BusyCard}} />
    {{! @glint-expect-error: reloading is missing }}
    <RenderVariant @value={{@load}} @components={{hash done=@DoneCard loading=@BusyCard}} />
    <RenderVariant
      @value={{@job}}
      @by="status"
      @components={{hash queued=@QueuedCard done=@JobCard}}
    />
    {{! @glint-expect-error: a done job is not queued }}
    <RenderVariant @value={{@job}} @by="status" @components={{hash else=@QueuedCard}} />
  </template>
}

// Each branch sees one member, and a chain is complete only when no member is left.

import Component from '@glimmer/component';
import { assertNever, isVariant } from 'ember-variants';

import { takesNumber, takesString } from './probes';

type Task = { type: 'add'; title: string } | { type: 'move'; to: number } | { type: 'clear' };
interface Args {
  task: Task;
  link: { to: { type: 'url'; href: string } | { type: 'route'; depth: number } };
}

export default class Case extends Component<{ Args: Args }> {
  <template>
    {{! @glint-expect-error: a misspelt tag }}
    {{isVariant @task "ad"}}
    {{! @glint-expect-error: no tag }}
    {{isVariant @task}}
    {{! @glint-expect-error: no tag }}
    {{isVariant @task by="type"}}
    {{! @glint-expect-error: an unknown named argument }}
    {{isVariant @task "add" key="type"}}
    {{#if (isVariant @task "add")}}
      {{takesString @task.title}}
      {{! @glint-expect-error: another member's field }}
      {{@task.to}}
    {{else if (isVariant @task "move")}}
      {{takesNumber @task.to}}
    {{else}}
      {{! @glint-expect-error: clear is left }}
      {{assertNever @task}}
    {{/if}}
    {{#if (isVariant @task "add" "clear")}}
      {{! @glint-expect-error: not on both }}
      {{@task.title}}
    {{else if (isVariant @task "move")}}
      {{takesNumber @task.to}}
    {{else}}
      {{assertNever @task}}
    {{/if}}
    {{#unless (isVariant @link.to "url")}}
      {{takesNumber @link.to.depth}}
    {{/unless}}
    <a href={{if (isVariant @link.to "url") @link.to.href "#"}}>go</a>
    {{#if (isVariant @task.type "add")}}
      {{takesString @task.title}}
    {{/if}}
  </template>
}

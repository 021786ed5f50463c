// Takes a page written with `eq` through `eslint --fix`.

import assert from 'node:assert/strict';

import { parseErrors } from '../support/checkers.mjs';
import { writeFiles } from '../support/paths.mjs';
import { attempt, run } from '../support/run.mjs';
import { buildAndVisit } from './visit.mjs';

const FILES = {
  'variants.config.mjs': `import variants from 'ember-variants/eslint-plugin';
export default variants.configs.recommended;`,

  'app/templates/application.hbs': '<Legacy />',

  'app/components/legacy.ts': `import Component from '@glimmer/component';
import type TruthRegistry from 'ember-truth-helpers/template-registry';
import LegacyJob from './legacy-job';

export default class Legacy extends Component {
  Job = LegacyJob;
  done = { status: 'done', result: '42' } as const;
  queued = { status: 'queued' } as const;
  items: ({ type: 'note' | 'quote'; text: string } | { type: 'score'; points: number } | { type: 'gap' })[] = [
    { type: 'note', text: 'Hi' }, { type: 'quote', text: 'Ho' }, { type: 'score', points: 3 }, { type: 'gap' },
  ];
}

declare module '@glint/environment-ember-loose/registry' {
  export default interface Registry extends TruthRegistry { Legacy: typeof Legacy }
}`,

  'app/components/legacy.hbs': `<div id="legacy">
  {{#each this.items as |item|}}
    {{#if (or (eq item.type "note") (eq 'quote' item.type))}}
      <p>{{item.text}}</p>
    {{~else if (not-eq item.type "gap")~}}
      <b>{{item.points}}</b>
    {{else}}
      <hr />
    {{/if}}
  {{/each}}
  <this.Job @job={{this.done}} />
  <this.Job @job={{this.queued}} />
</div>`,

  'app/components/legacy-job.gts': `import type { TOC } from '@ember/component/template-only';
import { eq, notEq } from 'ember-truth-helpers';

const Job: TOC<{ Args: { job: { status: 'done'; result: string } | { status: 'queued' } } }> = <template>
  <i title={{if (eq @job.status "done") @job.result}}>
    {{#if (notEq @job.status "done")}}waiting{{else}}{{@job.result}}{{/if}}
  </i>
</template>;

export default Job;`,
};

export async function assertMigrates(app, { build }) {
  writeFiles(app, FILES);
  const html = () => buildAndVisit(app, build, 'development', (page) => page.innerHTML('#legacy'));

  const { output } = await attempt(app, ['npx', 'glint']);
  assert.deepEqual(
    parseErrors(output)
      .map(({ message }) => message.match(/Property '(\w+)'/)?.[1])
      .sort(),
    ['points', 'result', 'result', 'text'],
  );
  const before = await html();
  assert.match(before, /Hi[^]*Ho[^]*3[^]*<hr>[^]*42[^]*waiting/);

  await run(app, ['npx', 'eslint', '--config', 'variants.config.mjs', '--fix', 'app/components']);

  await run(app, ['npx', 'glint']);
  assert.equal(await html(), before);
}

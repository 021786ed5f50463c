import assert from 'node:assert/strict';
import { it } from 'node:test';

import { codeBlocks } from '../../support/docs.mjs';
import { component, createApp } from './harness.mjs';

it("the README's output, and its before and after, are the command's own", async () => {
  const [output, , before, after] = codeBlocks('README.md').map(({ code }) => code);
  const app = createApp('Glint 1 .hbs', 'readme', {
    ...component('app/components/reaction', true, {
      args: "reaction: import('ember-variants').Reaction",
      template: before,
    }),
    ...component('app/components/order-row', true, {
      args: "order: { state: 'open' | 'paid' }",
      template: '{{#if (eq @order.state "payed")}}Paid{{/if}}',
    }),
    ...component('app/components/status-dot', true, {
      args: "color: 'grey' | 'amber' | 'green' | 'red'",
      template: '{{#if (eq @color "grey")}}Off{{else if (eq @color "amber")}}Busy{{/if}}',
    }),
  });

  assert.equal(`$ npx ember-variants check\n${(await app.check()).stdout}`, output);
  await app.check('--fix');
  assert.equal(app.templateOf('app/components/reaction'), after);
});

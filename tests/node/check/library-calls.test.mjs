// `check --since`, where a condition calls a function that has only a declaration.

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';

import { commit, components, createApp, LOOSE } from './harness.mjs';

const library = (more) => ({
  'plans.d.ts': `export type Plan = 'free' | 'pro'${more && " | 'team'"};
export type Payer = { type: 'guest' } | { type: 'member' }${more && " | { type: 'team' }"};
export interface Account { plan: Plan }
export declare function isPaid(...given: unknown[]): boolean;`,
});

const orElse = (condition) => `{{#if ${condition}}}Paid{{else}}Free{{/if}}`;

// Each is a template, and the subject of the note that is listed for it.
const CASES = {
  subject: [orElse('(this.isPaid @plan)'), '@plan'],
  field: [orElse('(this.isPaid @account.plan)'), '@account.plan'],
  member: [orElse('(this.isPaid @payer)'), '@payer.type'],
  named: [orElse('(this.isPaid plan=@plan)'), '@plan'],
  negated: [orElse('(not (this.isPaid @plan))'), '@plan'],
  'in-a-let': [`{{#let (this.isPaid @plan) as |paid|}}${orElse('paid')}{{/let}}`, '@plan'],
  'after-a-getter': [orElse('(or this.isOdd (this.isPaid @plan))'), '@plan'],
  'beside-a-flag': [orElse('(and @flag (this.isPaid @plan))'), '@plan'],
  owner: [orElse('(this.isPaid @account)')],
  getter: [orElse('this.isOdd')],
  'another-value': [orElse('(this.isPaid @flag)')],
  accepted: [`{{! ember-variants-ignore("team"): it is }}\n${orElse('(this.isPaid @plan)')}`],
};

for (const checker of [LOOSE, 'Glint 2']) {
  await describe(`a call that cannot be worked out, on ${checker}`, async () => {
    const partsOf = ([name, [template]]) => [
      name,
      {
        types: "import { isPaid, type Account, type Payer, type Plan } from './plans';",
        args: 'plan: Plan; payer: Payer; account: Account; flag: boolean',
        members: 'isPaid = isPaid; get isOdd() { return isPaid(this.args.plan); }',
        template,
      },
    ];
    const files = components(
      checker === LOOSE,
      Object.fromEntries(Object.entries(CASES).map(partsOf)),
    );
    const app = createApp(checker, 'library calls', { ...library(''), ...files });
    commit(app.folder);
    app.write(library('more'));
    const { stdout, status } = await app.check('--since', 'main');

    for (const [name, [template, subject]] of Object.entries(CASES)) {
      it(`${subject ? 'gets a note' : 'is not listed'}: ${name}`, () => {
        const call = template.match(/\(this\.isPaid [^)]*\)/)?.[0];
        const note = `Note: ${call} could not be worked out, and reads ${subject}, which has the new "team".`;
        assert.deepEqual(
          stdout.match(new RegExp(`(?<=^${name}\\.\\S+ {2}).*`, 'gm')),
          subject ? [note] : null,
        );
      });
    }

    it('fails no job', () => assert.equal(status, 0));
  });
}

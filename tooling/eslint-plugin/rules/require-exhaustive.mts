import type { Rule } from 'eslint';

import { readTemplate, type Chain, type TestLink } from '../../chains/read-chains.mjs';
import type { Test } from '../../chains/read-test.mjs';
import { sourceOf, type Template } from '../../chains/template.mjs';
import { addEnding } from '../../chains/write-chain.mjs';
import {
  combine,
  editing,
  ownerOf,
  pathToTag,
  replaceTest,
  tagsIn,
  using,
  type Rewrite,
} from '../../chains/write-test.mjs';
import { fixFor, forEachTemplate, locationOf } from '../templates.mjs';

export const requireExhaustive: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: {
      description: 'End a chain of is-variant tests in an else, so that no member renders blank',
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      open: 'This chain has no final else, so a new member of {{subject}} would render blank.',
      assertSubject: 'End in assert-never on {{subject}}, if its type is a union.',
      assertTag: 'Test {{subject}} itself and end in assert-never, if only the tag is a union.',
    },
  },

  create(context) {
    return forEachTemplate(context, [], (template) => {
      for (const chain of readTemplate(template).chains) {
        const last = openEnd(chain);
        if (!last) continue;

        context.report({
          loc: locationOf(context, template, last.call),
          messageId: 'open',
          data: { subject: sourceOf(template, last.path) },
          suggest: suggestions(template, chain, last),
        });
      }
    });
  },
};

/** The last test, if a chain ends in two of `is-variant` and has no else. */
function openEnd({ form, links, end, otherwise }: Chain): Test | undefined {
  const isPlain = (link: TestLink | undefined): link is TestLink =>
    link?.keyword === 'if' && link.test.helpers.length === 0 && link.opener === end.opener;
  const [before, last] = links.slice(-2);
  if (form !== 'blocks' || otherwise || last !== end || !isPlain(before) || !isPlain(last))
    return undefined;

  return before.node.type === 'BlockStatement' && before.node.inverse?.body[0] === last.node
    ? last.test
    : undefined;
}

function suggestions(
  template: Template,
  chain: Chain,
  test: Test,
): Rule.SuggestionReportDescriptor[] {
  function suggest(
    messageId: string,
    subject: string,
    retests: (Rewrite | undefined)[] = [],
  ): Rule.SuggestionReportDescriptor[] {
    const rewrite = using(template, test, 'assertNever', (name) =>
      combine([
        ...retests,
        editing(...addEnding(template, chain, { assertion: `${name} ${subject}` })),
      ]),
    );
    return rewrite ? [{ messageId, data: { subject }, fix: () => fixFor(template, rewrite) }] : [];
  }

  const { path, by } = test;
  const subject = sourceOf(template, path);
  const onPath = suggest('assertSubject', subject);

  // `job.status` is most likely the tag itself, and then `job` may be the union.
  const { owner } = (!by && ownerOf(template, path)) || {};
  if (owner) return [...onPath, ...suggest('assertSubject', owner)];

  const tag = pathToTag(template, test);
  if (!tag) return onPath;

  const retests = chain.links
    .filter((link) => link.test.helpers.length === 0)
    .map((link) => replaceTest(template, link.test, tagsIn(template, link.test), tag));
  return [...onPath, ...suggest('assertTag', tag, retests)];
}

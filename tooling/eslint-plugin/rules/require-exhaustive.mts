import type { Rule } from 'eslint';

import type { Edit } from '../../rewrites/edits.mjs';
import { addEmptyElse, addEnding, replaceLastLink } from '../../rewrites/endings.mjs';
import { combine, editing, isSafe, using, type Rewrite } from '../../rewrites/rewrite.mjs';
import { ownerOf, pathToTag, tagsIn } from '../../rewrites/spelling.mjs';
import { replaceTest } from '../../rewrites/to-is-variant.mjs';
import { chainsIn, nodeOf, type Chain } from '../../templates/chains.mjs';
import type { Test } from '../../templates/comparisons.mjs';
import { ignoresIn } from '../../templates/ignores.mjs';
import { outlineOf, type Link } from '../../templates/outline.mjs';
import { isBlank, isPresent, sourceOf, type Template } from '../../templates/template.mjs';
import { fixFor, forEachTemplate, locationOf } from '../for-each-template.mjs';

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
      emptyElse: 'End in an empty else, if the other members are meant to render nothing.',
    },
  },

  create(context) {
    return forEachTemplate(context, [], (template) => {
      const outline = outlineOf(template);
      const ignores = ignoresIn(template, () => outline);
      for (const chain of chainsIn(outline)) {
        const last = openEnd(chain);
        const first = nodeOf(template, chain.test, chain.testing[0]);
        if (!last || ignores.some(({ covered, tags }) => covered.has(first) && tags?.length !== 0))
          continue;

        context.report({
          loc: locationOf(context, template, last.call),
          messageId: 'open',
          data: { subject: sourceOf(template, last.subject.path) },
          suggest: [...assertions(template, chain, last), ...emptyElse(template, chain)],
        });
      }
    });
  },
};

/** The last test, if a chain ends in two of `is-variant` and has no else. */
function openEnd({ isSiblings, testing, end }: Chain): Test | undefined {
  const isPlain = (link: Link | undefined): link is Link =>
    link?.keyword === 'if' && link.test?.helpers.length === 0 && link.opener === end.opener;
  const [before, last] = testing.slice(-2);
  if (isSiblings || end.otherwise || last !== end || !isPlain(before) || !isPlain(last))
    return undefined;

  return before.node.type === 'BlockStatement' && before.node.inverse?.body[0] === last.node
    ? last.test
    : undefined;
}

/** Whether a link only lets a missing value render nothing, as `optional=true` does. */
function isEmptyForMissing({ node, test }: Link): boolean {
  const body = node.type === 'BlockStatement' ? node.program.body : [];
  return !test?.tags.some(({ value }) => isPresent(value)) && body.every(isBlank);
}

function emptyElse(template: Template, chain: Chain): Rule.SuggestionReportDescriptor[] {
  const edits = addEmptyElse(template, chain);
  return edits ? [{ messageId: 'emptyElse', fix: () => edits }] : [];
}

function assertions(
  template: Template,
  chain: Chain,
  test: Test,
): Rule.SuggestionReportDescriptor[] {
  const isOptional = isEmptyForMissing(chain.end);
  const end = (assertion: string): Edit[] | undefined =>
    isOptional
      ? replaceLastLink(template, chain, `${assertion} optional=true`)
      : addEnding(template, chain, { assertion });

  function suggest(
    messageId: string,
    subject: string,
    retests: (Rewrite | undefined)[] = [],
  ): Rule.SuggestionReportDescriptor[] {
    const rewrite = using(template, test, 'assertNever', (name) =>
      combine([...retests, editing(end(`${name} ${subject}`))]),
    );
    return isSafe(rewrite)
      ? [{ messageId, data: { subject }, fix: () => fixFor(template, rewrite) }]
      : [];
  }

  const { path } = test.subject;
  const onPath = suggest('assertSubject', sourceOf(template, path));

  // `job.status` is most likely the tag itself, and then `job` may be the union.
  const owner = test.by ? undefined : ownerOf(template, path)?.owner;
  if (owner) return [...onPath, ...suggest('assertSubject', owner)];

  const tag = pathToTag(template, test);
  if (!tag) return onPath;

  const retests = (isOptional ? chain.testing.slice(0, -1) : chain.testing)
    .flatMap((link) => (link.test?.helpers.length === 0 ? link.test : []))
    .map((one) => replaceTest(template, one, tagsIn(template, one), tag));
  return [...onPath, ...suggest('assertTag', tag, retests)];
}

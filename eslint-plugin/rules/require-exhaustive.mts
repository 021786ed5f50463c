import type { Rule, SourceCode } from 'eslint';

import {
  closingTagStart,
  forESLint,
  isChained,
  lineEnding,
  textOf,
  visit,
  type BlockStatement,
} from '../ast.mjs';
import { openEnd, type Test } from '../chain.mjs';
import { insert, referTo, type Reference } from '../imports.mjs';

// A key that can follow a dot in a template as it is.
const PLAIN_KEY = /^[a-z_$][\w$-]*(\.[a-z_$][\w$-]*)*$/i;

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
      assertTag: 'Test {{tag}} itself and end in assert-never, if only the tag is a union.',
    },
  },

  create(context) {
    function check(block: BlockStatement): void {
      if (isChained(block)) return;

      const tests = openEnd(context, block);
      const last = tests.at(-1);
      if (!last || tests.length < 2) return;

      const helper = referTo(context, last.call, 'assertNever');
      context.report({
        node: forESLint(last.call),
        messageId: 'open',
        data: { subject: textOf(context.sourceCode, last.subject) },
        suggest: helper ? suggestions(context.sourceCode, block, tests, last, helper) : [],
      });
    }

    return visit({ GlimmerBlockStatement: check });
  },
};

function suggestions(
  source: SourceCode,
  block: BlockStatement,
  tests: Test[],
  { subject: path, key }: Test,
  helper: Reference,
): Rule.SuggestionReportDescriptor[] {
  const subject = textOf(source, path);
  const endIn = (value: string): Rule.Fix[] => [
    ...helper.fixes,
    addElse(source, block, `{{${helper.name} ${value}}}`),
  ];

  const onSubject = { messageId: 'assertSubject', data: { subject }, fix: () => endIn(subject) };
  if (key === undefined || !PLAIN_KEY.test(key)) return [onSubject];

  const tag = `${subject}.${key}`;
  const retest = tests.flatMap((test) => testTheTag(test, key));
  return [
    onSubject,
    { messageId: 'assertTag', data: { tag }, fix: () => [...retest, ...endIn(tag)] },
  ];
}

/** `job "done" by="status"` becomes `job.status "done"`. */
function testTheTag({ call, subject, by }: Test, key: string): Rule.Fix[] {
  const lastTag = call.params.at(-1) ?? subject;
  const dropKey: Rule.Fix[] = by ? [{ range: [lastTag.range[1], by.range[1]], text: '' }] : [];
  return [insert(subject.range[1], `.${key}`), ...dropKey];
}

// The `{{else}}` takes the closing tag's place, line and `~`, so the last branch renders as it did.
function addElse(source: SourceCode, block: BlockStatement, body: string): Rule.Fix {
  const at = closingTagStart(source, block);
  const tag = source.text.startsWith('{{~', at) ? '{{~else}}' : '{{else}}';

  const indent = source.text.slice(source.text.lastIndexOf('\n', at) + 1, at);
  const standsAlone =
    indent.trim() === '' && /^[ \t]*(\r?\n|$)/.test(source.text.slice(block.range[1]));
  if (!standsAlone) return insert(at, tag + body);

  const newline = lineEnding(source) + indent;
  return insert(at, `${tag}${newline}${indent.includes('\t') ? '\t' : '  '}${body}${newline}`);
}

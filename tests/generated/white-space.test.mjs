// A fix keeps the text of each branch, for every placing of `~`. The parser says what that text is.

import assert from 'node:assert/strict';
import { it } from 'node:test';

import { preprocess } from '@glimmer/syntax';

import { component, createApp, LOOSE } from '../node/check/harness.mjs';

const TAGS = ['#if (eq @s "a")', 'else if (eq @s "b")', 'else if (eq @s "c")', '/if'];
const WITH_ELSE = [...TAGS.slice(0, 2), 'else', '/if'];

/** A chain for each placing of `~` on its last three tags. */
function placings(tags, between) {
  return Array.from({ length: 64 }, (_, bits) => {
    const tilde = (bit) => (bit >= 0 && bits & (1 << bit) ? '~' : '');
    const written = tags.map((tag, at) => `{{${tilde(2 * at - 2)}${tag}${tilde(2 * at - 1)}}}`);
    return written.reduce((text, tag, at) => text + between(at) + tag);
  });
}

/** What a template renders for a tag. */
function textFor(tag, node) {
  if (node.type === 'TextNode') return node.chars;
  if (node.type !== 'BlockStatement')
    return (node.body ?? node.children ?? []).map((child) => textFor(tag, child)).join('');

  const isTaken = node.params[0].params.slice(1).some(({ value }) => value === tag);
  const branch = isTaken ? node.program : node.inverse;
  return branch ? textFor(tag, branch) : '';
}

const oneLine = (at) => ` ${at} `;
const indented = (at) => `\n    ${at}\n  `;
const asShown = (text) => text.replace(/\s+/g, ' ');

for (const [name, element, between, least, seen] of [
  ['on one line', 'p', oneLine, 1, String],
  ['on several lines', 'p', indented, 1, asShown],
  ['in a <pre>', 'pre', indented, 0.5, String],
]) {
  it(`a chain ${name}`, async () => {
    const chains = [
      ...placings(TAGS, between).map((chain) => [chain, "'a' | 'b' | 'c'"]),
      ...placings(WITH_ELSE, between).flatMap((chain) => [
        [chain, "'a' | 'b'"],
        [chain, "'a' | 'b' | 'c'"],
      ]),
    ].map(([chain, type]) => ({
      args: `s?: ${type}`,
      template: `<${element}>x\n  ${chain}\n  x</${element}>`,
    }));
    const files = chains.map((one, index) => component(`c${index}`, true, one));
    const app = createApp(LOOSE, 'white space', Object.assign({}, ...files));
    await app.check('--fix', '--strict');

    const fixed = chains.map((_, index) => app.templateOf(`c${index}`));
    for (const [index, { template }] of chains.entries()) {
      const [before, after] = [template, fixed[index]].map((text) =>
        ['a', 'b', 'c', undefined].map((tag) => seen(textFor(tag, preprocess(text)))),
      );
      assert.deepEqual(after, before, `${template}\n${fixed[index]}`);
    }
    const share = fixed.filter((text) => text.includes('assert-never')).length / fixed.length;
    assert.ok(share >= least, `only ${share} were fixed`);
  });
}

import assert from 'node:assert/strict';
import fs from 'node:fs';
import { it } from 'node:test';

import js from '@eslint/js';
import plugin from 'ember-variants/eslint-plugin';
import { ESLint, Linter } from 'eslint';

async function lint(code) {
  const unscoped = { rules: { 'spaced-comment': 'error', 'eol-last': 'error' } };
  const overrideConfig = [js.configs.recommended, unscoped, ...plugin.configs.recommended];
  const eslint = new ESLint({ overrideConfigFile: true, overrideConfig, fix: true });
  const [{ output = code, messages }] = await eslint.lintText(code, { filePath: 'a.hbs' });
  return { output, messages: messages.map(({ message }) => message) };
}

it("an app's rules for JavaScript neither report on .hbs nor edit it", async () => {
  const template = (helper) =>
    `{{!note }}{{#each @all as |one unused|}}{{if (${helper} one.type "a") 1}}{{/each}}`;
  assert.deepEqual(await lint(template('eq')), { output: template('is-variant'), messages: [] });
});

it('a comment turns a rule off, and a template that does not parse is an error', async () => {
  const silenced =
    '{{! eslint-disable-next-line ember-variants/prefer-is-variant }}\n{{eq a.type "a"}}';
  assert.deepEqual(await lint(silenced), { output: silenced, messages: [] });
  assert.match((await lint('{{#if a}}')).messages.join(), /Parsing error/);
});

it("has the package's version", () => {
  assert.equal(plugin.meta.version, JSON.parse(fs.readFileSync('package.json', 'utf8')).version);
});

it('reads a file of another name that is given the parser for .hbs', () => {
  const config = { ...plugin.configs.recommended[0], files: ['**/*.handlebars'] };
  assert.equal(new Linter().verify('{{eq a.type "a"}}', config, 'a.handlebars').length, 1);
});

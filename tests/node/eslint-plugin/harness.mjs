import assert from 'node:assert/strict';
import { describe, it } from 'node:test';

import plugin from 'ember-variants/eslint-plugin';
import { Linter, RuleTester } from 'eslint';

RuleTester.describe = describe;
RuleTester.it = it;

export const FILE_TYPES = ['hbs', 'gjs', 'gts'];

export function testRule(name, fileType, { valid = [], invalid = [] }) {
  const { languageOptions } = plugin.configs.recommended[fileType === 'hbs' ? 0 : 1];
  const named = (test) => {
    const { code = test, ...rest } = typeof test === 'string' ? {} : test;
    return {
      name: JSON.stringify(code.replace(/^import.*\n/gm, '')),
      filename: `test.${fileType}`,
      code,
      ...rest,
    };
  };

  new RuleTester({ languageOptions }).run(`${name} in .${fileType}`, plugin.rules[name], {
    valid: valid.map(named),
    invalid: invalid.map(named),
  });
}

/** A template, written for `.hbs`, as a file of the given type with our helpers imported. */
export function asFile(fileType, template) {
  if (fileType === 'hbs') return template;

  const strict = template.replace(/is-variant|assert-never|not-eq/g, (name) =>
    name.replace(/-(\w)/, (_, letter) => letter.toUpperCase()),
  );
  return `import { and, eq, notEq, or } from 'ember-truth-helpers';
import { assertNever, isVariant } from 'ember-variants';
<template>${strict}</template>`;
}

/** What `eslint --fix` gives, which a second run must leave as it is. */
export function fix(fileName, code) {
  const once = new Linter().verifyAndFix(code, plugin.configs.recommended, fileName);
  assert.deepEqual(
    once.messages.filter(({ fatal }) => fatal),
    [],
  );
  assert.equal(
    new Linter().verifyAndFix(once.output, plugin.configs.recommended, fileName).fixed,
    false,
  );
  return once.output;
}

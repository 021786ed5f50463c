import { createRequire } from 'node:module';

import type { Linter, Rule } from 'eslint';

import { hbsParser, templateTagParser } from './parsers.mjs';
import { preferIsVariant } from './rules/prefer-is-variant.mjs';
import { requireExhaustive } from './rules/require-exhaustive.mjs';

export interface EmberVariantsPlugin {
  meta: { name: string; version: string };
  rules: Record<'prefer-is-variant' | 'require-exhaustive', Rule.RuleModule>;
  configs: {
    /** Both rules as errors, with the parsers for `.hbs`, `.gjs` and `.gts`. */
    recommended: Linter.Config[];
  };
}

const { name, version }: EmberVariantsPlugin['meta'] = createRequire(import.meta.url)(
  '../../../package.json',
);

const plugin: EmberVariantsPlugin = {
  meta: { name, version },
  rules: { 'prefer-is-variant': preferIsVariant, 'require-exhaustive': requireExhaustive },
  configs: { recommended: [] },
};

// Once .hbs files are linted, every config without a `files` applies to them. This drops what its
// rules for JavaScript report, and so their fixes too.
const templateRulesOnly: Linter.Processor = {
  meta: { name: `${name}/template-rules-only`, version },
  supportsAutofix: true,
  preprocess: (text) => [text],
  postprocess: (messages) =>
    messages
      .flat()
      .filter(({ ruleId }) => !ruleId || /^ember(-variants\/|\/template-)/.test(ruleId)),
};

function recommend(kind: string, files: string, parser: Linter.Parser): Linter.Config {
  return {
    name: `ember-variants/recommended/${kind}`,
    files: [files],
    languageOptions: { parser },
    plugins: { 'ember-variants': plugin },
    rules: {
      'ember-variants/prefer-is-variant': 'error',
      'ember-variants/require-exhaustive': 'error',
    },
  };
}

plugin.configs.recommended.push(
  { ...recommend('hbs', '**/*.hbs', hbsParser), processor: templateRulesOnly },
  recommend('template-tag', '**/*.{gjs,gts}', templateTagParser),
);

export default plugin;

// For `require()`, which gives a module's named exports.
export const { meta, rules, configs } = plugin;

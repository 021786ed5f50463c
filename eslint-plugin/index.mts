import templateTagParser from 'ember-eslint-parser';
import hbsParser from 'ember-eslint-parser/hbs';
import type { Linter, Rule } from 'eslint';

import { preferIsVariant } from './rules/prefer-is-variant.mjs';
import { requireExhaustive } from './rules/require-exhaustive.mjs';

export interface EmberVariantsPlugin {
  meta: { name: string };
  rules: Record<'prefer-is-variant' | 'require-exhaustive', Rule.RuleModule>;
  configs: {
    /** Both rules as errors, with the parsers for `.hbs`, `.gjs` and `.gts`. */
    recommended: Linter.Config[];
  };
}

const plugin: EmberVariantsPlugin = {
  meta: { name: 'ember-variants' },
  rules: { 'prefer-is-variant': preferIsVariant, 'require-exhaustive': requireExhaustive },
  configs: { recommended: [] },
};

function recommend(name: string, files: string, parser: Linter.Parser): Linter.Config {
  return {
    name: `ember-variants/recommended/${name}`,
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
  recommend('hbs', '**/*.hbs', hbsParser),
  recommend('template-tag', '**/*.{gjs,gts}', templateTagParser),
);

export default plugin;

// For `require()`, which gives a module's named exports.
export const { meta, rules, configs } = plugin;

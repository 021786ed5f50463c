import js from '@eslint/js';
import variants from 'ember-variants/eslint-plugin';
import ember from 'eslint-plugin-ember/recommended';
import { defineConfig, globalIgnores, includeIgnoreFile } from 'eslint/config';
import globals from 'globals';
import path from 'node:path';
import ts from 'typescript-eslint';

export default defineConfig(
  includeIgnoreFile(path.join(import.meta.dirname, '.gitignore')),
  // As a user might write it, before any migration.
  globalIgnores(['tests/apps/fixtures/legacy.hbs']),
  { linterOptions: { reportUnusedDisableDirectives: 'error' } },
  { files: ['**/*.{js,cjs,mjs,ts,mts,gts}'], extends: [js.configs.recommended] },
  { files: ['**/*.{ts,mts,gts}'], extends: [ts.configs.strict] },
  {
    files: ['{addon,tests/browser,tests/dummy/app}/**/*.{js,ts,gts}'],
    extends: [ember.configs.base],
    languageOptions: { globals: globals.browser },
  },
  { files: ['{addon,tooling}/**/*.{ts,mts,gts}'], rules: { 'no-duplicate-imports': 'error' } },
  { files: ['**/*.gts'], extends: [ember.configs.gts] },
  variants.configs.recommended,
  { files: ['bench/render-page.mjs'], languageOptions: { globals: globals.browser } },
  { files: ['tests/browser/**/*.js'], languageOptions: { parser: ts.parser } },
  {
    files: ['**/*.{cjs,mjs}', '*.js', 'blueprints/**/*.js', 'tests/dummy/config/*.js'],
    languageOptions: { globals: globals.node },
  },
  {
    // Tests declare what they never use, set up in hooks, and cover `any` on purpose.
    files: ['tests/{types,browser}/**/*.{ts,gts}'],
    rules: {
      '@typescript-eslint/no-explicit-any': 'off',
      '@typescript-eslint/no-extraneous-class': 'off',
      '@typescript-eslint/no-unused-expressions': 'off',
      'ember/no-empty-glimmer-component-classes': 'off',
      'ember/template-no-let-reference': 'off',
      'no-unused-private-class-members': 'off',
    },
  },
);

// The apps that the addon is installed in. The README claims support for these and no others.
// After a change to a `generator`, `flags`, `devDependencies` or `overrides`, run `npm run locks`.

import { VOLAR } from '../support/toolchains.mjs';

const GLINT_1 = {
  '@glint/core': '1.5.2',
  '@glint/environment-ember-loose': '1.5.2',
  '@glint/template': '1.5.2',
};
const FLAT_COMPAT = { '@eslint/eslintrc': '^2.1.4', '@eslint/js': '^8.57.1' };
const CLASSIC = { build: ['ember', 'build'], environments: ['development'] };
const TYPED = ['--typescript', '--no-ember-data'];

const EMBER_6 = {
  ...CLASSIC,
  generator: { 'ember-cli': '~6.12.0' },
  blueprint: '@ember-tooling/classic-build-app-blueprint',
  // Glint 1's loose environment asks for ember-cli-htmlbars 6, and Ember 6.12 comes with 7.
  overrides: { '@glint/environment-ember-loose': { 'ember-cli-htmlbars': '$ember-cli-htmlbars' } },
  glint: 'glint',
};

export const SCENARIOS = {
  4.12: {
    ...CLASSIC,
    title: 'Ember 4.12, classic build with FastBoot, JavaScript, by npm',
    generator: { 'ember-cli': '~4.12.3' },
    flags: [],
    devDependencies: { 'ember-cli-fastboot': '^4.1.5' },
    fastboot: true,
    install: 'npm',
  },
  5.12: {
    ...CLASSIC,
    title: 'Ember 5.12, classic build, Glint 1 on TypeScript 5.4, by pnpm',
    generator: { 'ember-cli': '~5.12.0' },
    flags: TYPED,
    // A later @tsconfig/ember has a target that TypeScript 5.4 does not know.
    devDependencies: {
      ...GLINT_1,
      ...FLAT_COMPAT,
      '@tsconfig/ember': '3.0.8',
      typescript: '~5.4.5',
    },
    eslintrc: true,
    install: 'pnpm',
    glint: 'glint',
  },
  6.12: {
    ...EMBER_6,
    title: 'Ember 6.12, classic build, Glint 1, by ember install',
    flags: TYPED,
    devDependencies: { ...GLINT_1, 'ember-truth-helpers': '^5.0.0' },
    install: 'ember',
    readme: true,
    migration: true,
  },
  embroider: {
    ...EMBER_6,
    title: 'Ember 6.12, Embroider 3 with webpack, Glint 1, from a git URL',
    flags: ['--embroider', ...TYPED],
    devDependencies: GLINT_1,
    install: 'git',
  },
  vite: {
    title: 'Ember 7.4, Vite, Glint 2, by ember install',
    // ember-cli 7.4 needs Node 22.
    generator: { 'ember-cli': '~7.3.0', '@ember/app-blueprint': '~7.4.0' },
    blueprint: '@ember/app-blueprint',
    flags: ['--no-warp-drive', ...TYPED],
    // Not every mirror serves these two at the blueprint's versions.
    devDependencies: { '@embroider/compat': '^4.1.27', '@embroider/config-meta-loader': '^1.0.0' },
    overrides: VOLAR,
    install: 'ember',
    readme: true,
    glint: 'ember-tsc',
    strict: true,
    migration: true,
    build: ['vite', 'build'],
    environments: ['development', 'production'],
  },
};

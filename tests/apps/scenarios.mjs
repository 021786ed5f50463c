// The apps that the addon is installed in. The README claims support for these and no others.

const GLINT_1 = {
  '@glint/core': '1.5.2',
  '@glint/environment-ember-loose': '1.5.2',
  '@glint/template': '1.5.2',
};
const CLASSIC = { build: ['ember', 'build'], environments: ['development'] };
const TYPED = ['--typescript', '--no-ember-data'];

// Glint 1's loose environment asks for ember-cli-htmlbars 6, and Ember 6.12 comes with 7.
const HTMLBARS_7 = {
  '@glint/environment-ember-loose': { 'ember-cli-htmlbars': '$ember-cli-htmlbars' },
};

export const SCENARIOS = {
  4.12: {
    ...CLASSIC,
    title: 'Ember 4.12, classic build with FastBoot, JavaScript, by npm',
    cli: '4.12',
    flags: [],
    devDependencies: { 'ember-cli-fastboot': '^4.1.5' },
    fastboot: true,
    install: 'npm',
  },
  5.12: {
    ...CLASSIC,
    title: 'Ember 5.12, classic build, Glint 1 on TypeScript 5.4, by pnpm',
    cli: '5.12',
    flags: TYPED,
    // A later @tsconfig/ember has a target that TypeScript 5.4 does not know.
    devDependencies: { ...GLINT_1, '@tsconfig/ember': '3.0.8', typescript: '~5.4.5' },
    install: 'pnpm',
    glint: 'glint',
  },
  6.12: {
    ...CLASSIC,
    title: 'Ember 6.12, classic build, Glint 1, by ember install',
    cli: '6.12',
    flags: ['--blueprint', '@ember-tooling/classic-build-app-blueprint@6.12', ...TYPED],
    devDependencies: {
      ...GLINT_1,

      'ember-eslint-parser': '^0.16.1',
      'ember-truth-helpers': '^5.0.0',
    },
    overrides: HTMLBARS_7,
    install: 'ember',
    glint: 'glint',

    migration: true,
  },
  embroider: {
    ...CLASSIC,
    title: 'Ember 6.12, Embroider 3 with webpack, Glint 1, from a git URL',
    cli: '6.12',
    flags: [
      '--blueprint',
      '@ember-tooling/classic-build-app-blueprint@6.12',
      '--embroider',
      ...TYPED,
    ],
    devDependencies: GLINT_1,
    overrides: HTMLBARS_7,
    install: 'git',
    glint: 'glint',
  },
  vite: {
    title: 'Ember 7.4, Vite, Glint 2, by npm',
    cli: '7.3',
    flags: ['--blueprint', '@ember/app-blueprint@7.4', '--no-warp-drive', ...TYPED],
    // ember-cli 7.4 needs Node 22, and not every mirror serves the other two at the blueprint's versions.
    devDependencies: {
      'ember-cli': '~7.3.0',
      '@embroider/compat': '^4.1.27',
      '@embroider/config-meta-loader': '^1.0.0',
    },
    install: 'npm',
    glint: 'ember-tsc',
    strict: true,
    build: ['vite', 'build'],
    environments: ['development', 'production'],
  },
};

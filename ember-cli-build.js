'use strict';

const path = require('node:path');

const { Funnel } = require('broccoli-funnel');
const EmberAddon = require('ember-cli/lib/broccoli/ember-addon');

module.exports = async function (defaults) {
  const app = new EmberAddon(defaults, {
    trees: { tests: 'tests/browser' },
    'ember-cli-babel': { enableTypeScriptTransform: true },
    autoImport: {
      webpack: {
        // The demo uses the addon as built, and cannot resolve its own package by name.
        resolve: { alias: { 'ember-variants': path.join(__dirname, 'dist') } },
        // Our `sideEffects` field would otherwise drop ember-auto-import's own entry point.
        module: { rules: [{ test: /\bapp\.cjs$/, sideEffects: true }] },
      },
    },
  });

  // The tests use a real Ember Data store.
  const { setConfig } = await import('@warp-drive/core/build-config');
  setConfig(app, __dirname, { deprecations: { DEPRECATE_TRACKING_PACKAGE: false } });

  // The gallery fetches these, to show each example's real source.
  const sources = new Funnel('tests/dummy/app/components/examples', {
    destDir: 'sources',
    getDestinationPath: (file) => `${file}.txt`,
  });

  return app.toTree([sources]);
};

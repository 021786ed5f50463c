'use strict';

const path = require('node:path');

const EmberAddon = require('ember-cli/lib/broccoli/ember-addon');

const { GallerySources } = require('./tests/dummy/gallery-sources.cjs');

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
  return app.toTree([new GallerySources(['tests/dummy/app/components/examples'])]);
};

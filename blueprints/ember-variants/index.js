'use strict';

const { register } = require('./register');

/** @typedef {{ project: { root: string }, ui: { writeLine(text: string): void } }} Blueprint */

module.exports = {
  description: "Registers the addon's helpers and components with Glint, for .hbs files.",

  // The blueprint takes no name.
  normalizeEntityName() {},

  /**
   * @this {Blueprint}
   * @param {{ dryRun?: boolean }} options
   */
  async afterInstall(options) {
    this.ui.writeLine(await register(this.project.root, options));
  },
};

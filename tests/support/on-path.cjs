'use strict';

const path = require('node:path');

/**
 * Each place where PATH could have a program of one of these names.
 * @param {string[]} names
 */
function onPath(...names) {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return names.flatMap((name) => folders.map((folder) => path.join(folder, name)));
}

module.exports = { onPath };

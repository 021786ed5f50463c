'use strict';

// Firefox and WebKitGTK, where Debian's packages put them.

const fs = require('node:fs');

const { onPath } = require('./on-path.cjs');

const INSTALL = 'apt-get install firefox-esr webkit2gtk-driver xvfb xauth';

function miniBrowsers() {
  return ['x86_64', 'aarch64'].flatMap((machine) =>
    ['4.1', '4.0'].map((api) => `/usr/lib/${machine}-linux-gnu/webkit2gtk-${api}/MiniBrowser`),
  );
}

/** The path of each program. It throws, and names them, if any are missing. */
function findPrograms() {
  const { FIREFOX_BIN, WEBKIT_BIN } = process.env;
  const places = {
    Firefox: FIREFOX_BIN ? [FIREFOX_BIN] : onPath('firefox-esr', 'firefox'),
    MiniBrowser: WEBKIT_BIN ? [WEBKIT_BIN] : miniBrowsers(),
    'xvfb-run': onPath('xvfb-run'),
  };
  const found = Object.entries(places).map(([name, files]) => [name, files.find(fs.existsSync)]);
  const missing = found.flatMap(([name, file]) => (file ? [] : name));
  if (missing.length === 0) return Object.fromEntries(found);

  throw new Error(
    `Could not find ${missing.join(' or ')}. On Debian, run \`${INSTALL}\`. FIREFOX_BIN and WEBKIT_BIN can name other copies of Firefox and of WebKitGTK's MiniBrowser.`,
  );
}

module.exports = { findPrograms };

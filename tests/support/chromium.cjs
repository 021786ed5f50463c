'use strict';

const fs = require('node:fs');
const os = require('node:os');

const { onPath } = require('./on-path.cjs');

const NAMES = ['google-chrome', 'google-chrome-stable', 'chrome', 'chromium', 'chromium-browser'];
const MAC = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

const FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-dev-shm-usage',
  '--disable-gpu',
  '--disable-sync',
  '--no-first-run',
  // Chromium will not start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** `CHROME_BIN`, else an installed Chrome or Chromium, else the one that ships in an npm package. */
async function findChromium() {
  return (
    process.env.CHROME_BIN || [...onPath(...NAMES), MAC].find(fs.existsSync) || unpackChromium()
  );
}

async function unpackChromium() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No browser found. Install Chrome or Chromium, or set CHROME_BIN.');
  }

  // The package also holds the NSS libraries that a bare Linux lacks, and unpacks them if it
  // believes that it is on AWS Lambda.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  const { default: chromium } = await import('@sparticuz/chromium');
  const binary = await chromium.executablePath();

  // The package's own font configuration would hide the machine's fonts.
  if (fs.existsSync('/etc/fonts') && process.env.FONTCONFIG_PATH?.startsWith(os.tmpdir())) {
    delete process.env.FONTCONFIG_PATH;
  }
  return binary;
}

/** @param {string[]} flags */
async function launchChromium(flags = []) {
  const { chromium } = require('playwright-core');
  return chromium.launch({
    executablePath: await findChromium(),
    chromiumSandbox: !FLAGS.includes('--no-sandbox'),
    args: [...FLAGS, ...flags],
  });
}

module.exports = { findChromium, FLAGS, launchChromium };

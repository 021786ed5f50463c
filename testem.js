'use strict';

const { findChromium, FLAGS } = require('./tests/support/chromium.cjs');
const { findPrograms } = require('./tests/support/other-browsers.cjs');

module.exports = async () => ({
  test_page: 'tests/index.html?hidepassed',
  disable_watching: true,
  browser_start_timeout: 120,
  // Testem would otherwise wait for ever on an import that does not resolve.
  timeout: 300,
  ...(process.env.BROWSERS === 'other' ? inFirefoxAndWebKit() : await inChromium()),
});

async function inChromium() {
  const flags = ['--headless', '--remote-debugging-port=0', '--window-size=1280,900', ...FLAGS];
  return {
    launch_in_ci: ['Chrome'],
    launch_in_dev: ['Chrome'],
    browser_paths: { Chrome: await findChromium() },
    browser_args: { Chrome: { ci: flags } },
  };
}

function inFirefoxAndWebKit() {
  const { Firefox, MiniBrowser } = findPrograms();
  return {
    launch_in_ci: ['Headless Firefox', 'WebKit'],
    // On a small machine, a test of 10,000 rows keeps WebKit from answering for over 10 seconds.
    browser_disconnect_timeout: 120,
    timeout: 900,
    browser_paths: { 'Headless Firefox': Firefox },
    launchers: { WebKit: { exe: MiniBrowser, args: ['--geometry=1280x900'], protocol: 'browser' } },
  };
}

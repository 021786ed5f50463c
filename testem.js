'use strict';

const { findChromium, FLAGS } = require('./tests/support/chromium.cjs');

module.exports = async () => ({
  test_page: 'tests/index.html?hidepassed',
  disable_watching: true,
  launch_in_ci: ['Chrome'],
  launch_in_dev: ['Chrome'],
  browser_paths: { Chrome: await findChromium() },
  browser_args: {
    Chrome: { ci: ['--headless', '--remote-debugging-port=0', '--window-size=1280,900', ...FLAGS] },
  },
  browser_start_timeout: 120,
  // Testem would otherwise wait for ever on an import that does not resolve.
  timeout: 300,
});

'use strict';

module.exports = function (environment) {
  return {
    modulePrefix: 'dummy',
    environment,
    rootURL: '/',
    locationType: 'history',
    EmberENV: { EXTEND_PROTOTYPES: false },
    APP: {},
    // The tests also run against a production build.
    ...((environment === 'test' || process.env.EMBER_CLI_TEST_COMMAND) && {
      locationType: 'none',
      APP: { autoboot: false, rootElement: '#ember-testing' },
    }),
  };
};

'use strict';

module.exports = function (environment) {
  return {
    modulePrefix: 'dummy',
    environment,
    rootURL: '/',
    locationType: 'history',
    EmberENV: { EXTEND_PROTOTYPES: false },
    APP: {},
    // Not `environment === 'test'`, since the tests also run against a production build.
    ...(process.argv.includes('test') && {
      locationType: 'none',
      APP: { autoboot: false, rootElement: '#ember-testing' },
    }),
  };
};

declare const config: {
  modulePrefix: string;
  locationType: 'history' | 'none';
  rootURL: string;
};

export default config;

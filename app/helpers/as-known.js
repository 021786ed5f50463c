export { default } from 'ember-variants/helpers/as-known';

export { default } from 'ember-variants/helpers/has-key';

export { default } from 'ember-variants/helpers/is-type';

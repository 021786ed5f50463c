export { default } from 'ember-variants/helpers/to-emoji';

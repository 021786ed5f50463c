export { default } from 'ember-variants/helpers/tag-of';

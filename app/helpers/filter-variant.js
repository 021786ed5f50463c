export { default } from 'ember-variants/helpers/filter-variant';

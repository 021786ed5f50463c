export { default } from 'ember-variants/helpers/assert-never';

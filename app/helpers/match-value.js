export { default } from 'ember-variants/helpers/match-value';

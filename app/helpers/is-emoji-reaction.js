export { default } from 'ember-variants/helpers/is-emoji-reaction';

export { default } from 'ember-variants/helpers/is-comment-reaction';

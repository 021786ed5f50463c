export { default } from 'ember-variants/components/reactions-list';

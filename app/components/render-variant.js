export { default } from 'ember-variants/components/render-variant';

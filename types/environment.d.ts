import 'ember-source/types';
import '@glint/environment-ember-loose';
import '@glint/environment-ember-template-imports';

// All that the judge knows of an app.

import type { Template } from '../../templates/template.mjs';
import type { TemplateTypes } from './template-types.mjs';

export interface TypedTemplate extends Template {
  file: string;
  types: TemplateTypes;
  /** Whether `component` would find one of this name among the project's files. */
  hasComponent: (name: string) => boolean;
}

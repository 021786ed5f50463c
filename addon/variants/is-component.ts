import { getComponentTemplate } from '@ember/component';
import Component from '@glimmer/component';

import { isObject } from './tag.ts';

/** Whether Glimmer can invoke a value. It throws if it cannot, and has no public way to ask. */
export function isComponent(value: unknown): boolean {
  if (!isObject(value)) return false;
  if (getComponentTemplate(value)) return true;

  // A class may have no template of its own. What `(component …)` makes has only symbols for keys.
  return typeof value === 'function'
    ? value.prototype instanceof Component || 'isComponentFactory' in value
    : typeof Reflect.ownKeys(value)[0] === 'symbol' && value.constructor !== Object;
}

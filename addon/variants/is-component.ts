import { getComponentTemplate } from '@ember/component';
import Component from '@glimmer/component';
import type { ComponentLike } from '@glint/template';

import { hasArm, type Arms } from './arms.ts';
import { isObject } from './tag.ts';

/** A component in a map, which is given its member as `@value`. */
export type Child = ComponentLike<{ Args: { value: unknown }; Element: Element }>;

export function hasComponent(components: Arms, name: string): boolean {
  return hasArm(components, name) && isComponent(components[name]);
}

/** Whether Glimmer can invoke a value. It throws if it cannot, and has no public way to ask. */
function isComponent(value: unknown): boolean {
  if (!isObject(value)) return false;
  if (getComponentTemplate(value)) return true;

  // A class may have no template of its own. What `(component …)` makes has only symbols for keys.
  return typeof value === 'function'
    ? value.prototype instanceof Component || 'isComponentFactory' in value
    : typeof Reflect.ownKeys(value)[0] === 'symbol' && value.constructor !== Object;
}

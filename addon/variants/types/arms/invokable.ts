// Glint types a component, helper or modifier as a constructor whose instance holds a function.

import type { ComponentLike } from '@glint/template';

/**
 * The function by which Glint invokes something, or `never`.
 * `ReturnType<Invocation<HelperLike<{ Return: 1 }>>>` is `1`.
 */
export type Invocation<Type> = Type extends abstract new (
  ...args: never
) => Record<keyof InstanceType<ComponentLike>, infer Invoke extends (...args: never) => unknown>
  ? Invoke
  : never;

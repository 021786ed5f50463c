import { readTag, type TagOptions } from '../variants/tag.ts';
import { reportUnhandled } from '../variants/unhandled.ts';

/**
 * Ends an if-chain, and compiles only when no member is left. If a value does get here, it renders
 * nothing and reports an `UnhandledVariantError`. `by=` says where that error finds the tag.
 *
 * ```hbs
 * {{#if (is-variant result "ok")}}…
 * {{else if (is-variant result "error")}}…
 * {{else}}{{assert-never result}}
 * {{/if}}
 * ```
 */
export default function assertNever(value: never, options?: TagOptions): undefined {
  reportUnhandled(readTag(value, options?.by), 'It reached assert-never.');
}

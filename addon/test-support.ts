import type { UnhandledVariantError } from './variants/unhandled.ts';

/** The part of QUnit's `hooks` that is used. */
interface Hooks {
  beforeEach(callback: () => void): void;
  afterEach(callback: () => void): void;
}

/**
 * Collects each `UnhandledVariantError` that a test causes, which would otherwise end the run. Any
 * other error still fails the test. The list is emptied before each test.
 *
 * Call it before `setupRenderingTest`, so that it still collects while Ember tears the test down.
 *
 * ```js
 * const reports = setupReports(hooks);
 * setupRenderingTest(hooks);
 *
 * test('reports a kind that it does not know', async function (assert) {
 *   await render(<template><Ticket @kind="epic" /></template>);
 *   assert.strictEqual(reports.length, 1);
 * });
 * ```
 */
export function setupReports(hooks: Hooks): UnhandledVariantError[] {
  const reports: UnhandledVariantError[] = [];
  let original: typeof reportError;

  hooks.beforeEach(() => {
    reports.length = 0;
    original = globalThis.reportError;
    globalThis.reportError = (error: unknown): void => {
      if (isUnhandledVariant(error)) reports.push(error);
      else (original ?? console.error)(error);
    };
  });
  hooks.afterEach(() => {
    globalThis.reportError = original;
  });
  return reports;
}

// It goes by name, since an app and one of its addons may each have a copy of the class.
function isUnhandledVariant(error: unknown): error is UnhandledVariantError {
  return error instanceof Error && error.name === 'UnhandledVariantError';
}

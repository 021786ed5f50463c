// One file on its way to being fixed: the rewrites that stand, and the one that is on trial.

import type TS from 'typescript';

import { applyEdits, remove } from '../chains/edits.mjs';
import { addImports, removeImports } from '../chains/imports.mjs';
import { descendantsOf } from '../chains/template.mjs';
import { combine, editing, type Rewrite } from '../chains/write-test.mjs';
import { addedError, type Errors } from './errors.mjs';
import type { Plan } from './plans.mjs';
import type { Format } from './prettier.mjs';
import type { Project } from './project.mjs';
import { rootOf, type TypedTemplate } from './templates.mjs';

export class Draft {
  readonly accepted = new Map<Plan, Rewrite>();
  /** The first error that each plan would have added. */
  readonly dropped = new Map<Plan, string>();
  /** The errors before any edit. They are worked out only if something depends on them. */
  before: Errors | undefined;

  readonly #uses: Map<string, number>;
  // All plans at once, which nearly always works. If not, each way of each plan follows in turn.
  #trials: Map<Plan, Rewrite>[];
  #isFirst = true;
  #onTrial = '';
  #best: { text: string; errors: Errors } | undefined;

  constructor(
    project: Project,
    /** Any template of the file. */
    readonly template: TypedTemplate,
    private readonly plans: Plan[],
    private readonly format: Format,
  ) {
    this.#trials = [
      new Map(plans.flatMap((plan) => plan.ways.slice(0, 1).map((way) => [plan, way]))),
    ];
    this.#uses = template.script ? countUses(project, template.scriptName) : new Map();
  }

  get isDone(): boolean {
    return this.#trials.length === 0;
  }

  /** The file with what stands, and what is on trial. */
  async nextTrial(): Promise<string> {
    const { text, script } = this.template;
    const rewrites = [...this.accepted.values(), ...(this.#trials[0]?.values() ?? [])];
    const { edits, imports, replaced } = combine(rewrites) ?? editing();

    const locals = replaced.flatMap(({ helpers }) => helpers.map(({ local }) => local));
    const unused = new Set(
      locals.filter((name) => locals.filter((one) => one === name).length === this.#uses.get(name)),
    );
    const importEdits = script
      ? [
          ...addImports(text, script.imports, imports.sort()),
          ...removeImports(text, script.imports, unused),
        ]
      : [];
    return (this.#onTrial = await this.format(applyEdits(text, [...importEdits, ...edits])));
  }

  /** Ends a trial, given the errors of its text. */
  settle(errors: Errors): void {
    const trial = this.#trials.shift() ?? new Map<Plan, Rewrite>();
    const added = addedError(this.before?.errors ?? [], errors.errors);
    if (!added) this.#best = { text: this.#onTrial, errors };

    for (const [plan, way] of trial) {
      if (!added) {
        this.accepted.set(plan, way);
        this.dropped.delete(plan);
      } else if (trial.size === 1 && !this.dropped.has(plan)) this.dropped.set(plan, added.message);
    }

    if (added && this.#isFirst) {
      this.#trials = this.plans
        .flatMap((plan) => plan.ways.map((way) => new Map([[plan, way]])))
        .slice(trial.size === 1 ? 1 : 0);
    }
    this.#trials = this.#trials.filter(
      (next) => ![...next.keys()].some((plan) => this.accepted.has(plan)),
    );
    this.#isFirst = false;
  }

  /** The file with what stands, less each `@glint-expect-error` that has nothing left to expect. */
  async result(): Promise<string> {
    if (!this.#best) return this.template.text;

    const { text, errors } = this.#best;
    const unused = errors.expected.filter(
      ({ isUsed }, index) => !isUsed && this.before?.expected[index]?.isUsed,
    );
    return unused.length === 0
      ? text
      : this.format(
          applyEdits(
            text,
            unused.map(({ range }) => remove(text, range)),
          ),
        );
  }
}

/** How often each name is read, in a script and in its templates. */
function countUses(project: Project, script: string): Map<string, number> {
  const { ts, program } = project;
  const spans = project.transformOf(script)?.spans ?? [];
  const uses = new Map<string, number>();
  const count = (name: string): unknown => uses.set(name, (uses.get(name) ?? 0) + 1);

  // Glint writes some helpers as operators, so a template's names are counted in the template.
  for (const node of spans
    .flatMap((span) => [rootOf(span)?.node ?? []].flat())
    .flatMap((root) => descendantsOf(root))) {
    if (node.type === 'PathExpression' && node.head.type === 'VarHead') count(node.head.name);
    if (node.type === 'ElementNode') count(node.tag.replace(/\..*/, ''));
  }

  const isInTemplate = ({ end }: TS.Node): boolean =>
    spans.some(
      ({ transformedStart: start, mapping }) =>
        start < end && end <= start + mapping.transformedRange.end,
    );
  function visit(node: TS.Node): void {
    if (ts.isIdentifier(node) && !isInTemplate(node)) count(node.text);
    else if (!ts.isImportDeclaration(node)) node.forEachChild(visit);
  }
  program.getSourceFile(script)?.forEachChild(visit);
  return uses;
}

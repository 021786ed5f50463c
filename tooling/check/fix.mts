// Carries out plans in memory, keeps those that add no Glint error, and then saves.

import { CannotCheck, firstLineOf } from './cannot-check.mjs';
import { Draft } from './draft.mjs';
import { errorsIn, type Errors } from './errors.mjs';
import { shown } from './files.mjs';
import type { Options } from './options.mjs';
import { isInstalled, unregistered } from './origins.mjs';
import type { Plan } from './plans.mjs';
import { formatterFor } from './prettier.mjs';
import type { Progress } from './progress.mjs';
import type { Project } from './project.mjs';
import { survey, type Survey } from './survey.mjs';

export interface Fixed {
  chains: number;
  tests: number;
  files: number;
  /** The files that could not be saved, as messages. */
  unsaved: string[];
}

/** Leaves `surveys` as they are after the fix, where each plan that remains has its obstacle. */
export async function fix(
  project: Project,
  surveys: Map<string, Survey>,
  options: Options,
  progress: Progress,
): Promise<Fixed> {
  const fixed: Fixed = { chains: 0, tests: 0, files: 0, unsaved: [] };
  requireHelpers(
    project,
    [...surveys.values()].flatMap(({ plans }) => plans),
  );

  // A fix may narrow what another chain tests, so each script that changed is read again.
  for (let scripts = [...surveys.keys()]; scripts.length > 0;) {
    const drafts: Draft[] = [];
    for (const script of scripts)
      drafts.push(...(await draftsFor(project, surveys.get(script)?.plans ?? [])));
    await tryOut(project, drafts, progress);

    for (const { accepted, dropped } of drafts) {
      for (const { finding } of accepted.keys()) fixed[finding ? 'chains' : 'tests']++;
      for (const [plan, error] of dropped)
        refuse(plan, `A fix was dropped, since Glint would say: ${error}`);
    }

    scripts = [
      ...new Set(
        drafts.flatMap(({ accepted, template }) => (accepted.size > 0 ? template.scriptName : [])),
      ),
    ];
    for (const script of scripts) surveys.set(script, survey(project, script, options));
  }

  for (const file of project.files.edited) {
    try {
      project.files.save(file);
      fixed.files++;
    } catch (error) {
      fixed.unsaved.push(`${shown(file)} was not fixed: ${firstLineOf(error)}.`);
    }
  }
  return fixed;
}

function refuse(plan: Plan, obstacle: string): void {
  Object.assign(plan, { ways: [], obstacle });
}

function requireHelpers(project: Project, plans: Plan[]): void {
  const templates = plans.flatMap(({ ways, template }) => (ways.length > 0 ? template : []));
  if (templates.length > 0 && !isInstalled(project)) {
    throw new CannotCheck(
      'Nothing was fixed, since this app cannot import ember-variants. Install it in the app, and run this again.',
    );
  }

  const missing = templates.some(({ script }) => !script)
    ? unregistered(project, ['is-variant', 'assert-never'])
    : [];
  if (missing.length > 0) {
    throw new CannotCheck(
      `Nothing was fixed, since Glint does not know ${missing.join(' or ')} as ours in .hbs files. ` +
        'Register the addon with `ember generate ember-variants`, which adds ember-variants/template-registry to your Glint registry.',
    );
  }
}

/** A script's first file that has plans. Any other waits for the next pass, since they share errors. */
async function draftsFor(project: Project, all: Plan[]): Promise<Draft[]> {
  const start = ({ template, test }: Plan): number => template.rangeOf(test.call)[0];
  const possible = all.filter(({ ways }) => ways.length > 0).sort((a, b) => start(a) - start(b));
  const template = possible[0]?.template;
  if (!template) return [];

  const { file, text } = template;
  const plans = possible.filter((plan) => plan.template.file === file);
  if (project.files.isIntact(file))
    return [new Draft(project, template, plans, await formatterFor(project.root, file, text))];

  for (const plan of plans) refuse(plan, 'The file is not UTF-8, so it is left alone.');
  return [];
}

/** Each round gives every file one trial, so that they share one program. */
async function tryOut(project: Project, drafts: Draft[], progress: Progress): Promise<void> {
  async function errorsWith(
    some: Draft[],
    textOf: (draft: Draft) => Promise<string>,
  ): Promise<Map<Draft, Errors>> {
    for (const draft of some)
      project.edit(draft.template.scriptName, draft.template.file, await textOf(draft));

    return new Map(
      some.map((draft, index) => {
        progress(`Trying fixes in file ${index + 1} of ${some.length}`);
        return [draft, errorsIn(project, draft.template.scriptName, draft.template.file)];
      }),
    );
  }

  for (let open = drafts; open.length > 0; open = open.filter(({ isDone }) => !isDone)) {
    const results = await errorsWith(open, (draft) => draft.nextTrial());

    const inDoubt = [...results]
      .filter(
        ([{ before }, { errors, expected }]) =>
          !before && (errors.length > 0 || expected.some(({ isUsed }) => !isUsed)),
      )
      .map(([draft]) => draft);
    for (const [draft, errors] of await errorsWith(inDoubt, async ({ template }) => template.text))
      draft.before = errors;

    for (const [draft, errors] of results) draft.settle(errors);
  }

  for (const draft of drafts)
    project.edit(draft.template.scriptName, draft.template.file, await draft.result());
}

// Reads the templates that are to be reported on.

import fs from 'node:fs';
import path from 'node:path';

import { isWithin } from '../chains/names.mjs';
import { CannotCheck } from './cannot-check.mjs';
import { shown, slashed } from './files.mjs';
import type { Options } from './options.mjs';
import { canBeOneChain, planChain, planLone, type Plan } from './plans.mjs';
import type { Progress } from './progress.mjs';
import type { Project } from './project.mjs';
import { templatesOf, type Skipped } from './templates.mjs';
import { judge, type Finding } from './verdicts.mjs';

/** What was found in one script. */
export interface Survey {
  /** The file of each template that was read. */
  read: string[];
  unchecked: Skipped[];
  broken: Skipped[];
  findings: Finding[];
  problems: Finding[];
  plans: Plan[];
}

export function surveyAll(
  project: Project,
  options: Options,
  progress: Progress,
): Map<string, Survey> {
  const isWanted = wanted(options.paths);
  const surveys = new Map<string, Survey>();
  const { program, glint } = project;

  // A template may be in the program only because another imports it.
  const scripts = program
    .getSourceFiles()
    .filter(
      (source) => !source.isDeclarationFile && !program.isSourceFileFromExternalLibrary(source),
    )
    .map(({ fileName }) => fileName)
    .filter((name) => isWithin(name, [project.root]) || project.scripts.includes(name));

  for (const [index, script] of scripts.entries()) {
    progress(`Checking file ${index + 1} of ${scripts.length}`);
    if (Object.values(glint.sourcesOf(script) ?? {}).some((file) => file && isWanted(file)))
      surveys.set(script, survey(project, script, options));
  }

  for (const file of project.templateFiles.filter(isWanted)) {
    if (project.transformOf(glint.scriptFor(file))) continue;

    const reason = glint.extensions.includes(path.extname(file))
      ? 'it is backed by JavaScript'
      : `Glint is not set up to read ${path.extname(file)}`;
    surveys.set(file, { ...nothing(), unchecked: [{ file, line: 1, column: 1, reason }] });
  }

  requireTemplates(project, options.paths, [...surveys.values()]);
  return surveys;
}

export function survey(project: Project, script: string, { eqFrom, strict, fix }: Options): Survey {
  const { checked, unchecked, broken } = templatesOf(project, script, eqFrom);
  const found = { ...nothing(), read: checked.map(({ file }) => file), unchecked, broken };

  // Whatever a test is called here, its file has one of these in the name or in the import.
  for (const template of checked.filter(({ text }) => /eq|variant/i.test(text))) {
    const { findings, lone } = judge(template);
    found.findings.push(...findings);
    if (fix) found.plans.push(...lone.flatMap((link) => planLone(template, link) ?? []));

    const misspelt = findings.flatMap(({ verdict, test }) =>
      verdict === 'unknown-tag' ? test : [],
    );
    for (const finding of findings) {
      const { verdict, chain } = finding;
      const needsGuard = verdict === 'unguarded' || (verdict === 'last-member' && strict);

      if (verdict === 'missing' || verdict === 'unknown-tag') found.problems.push(finding);
      // Where sibling blocks cannot be guarded, a new tag makes them `missing`.
      else if (chain && needsGuard && canBeOneChain(template, chain)) {
        found.problems.push(finding);
        if (!chain.links.some(({ test }) => misspelt.includes(test)))
          found.plans.push(planChain(finding, chain));
      }
    }
  }
  return found;
}

function nothing(): Survey {
  return { read: [], unchecked: [], broken: [], findings: [], problems: [], plans: [] };
}

function wanted(paths: string[]): (file: string) => boolean {
  const places = paths.map((given) => {
    if (fs.existsSync(given)) return slashed(fs.realpathSync(given));
    throw new CannotCheck(
      `There is no file or folder at ${given}. Check the path, or leave it out to check the whole app.`,
    );
  });
  return (file) => places.length === 0 || isWithin(file, places);
}

function requireTemplates({ configFile }: Project, paths: string[], surveys: Survey[]): void {
  const read = surveys.flatMap(({ read, broken }) => [...read, ...broken.map(({ file }) => file)]);
  const unchecked = surveys.flatMap((one) => one.unchecked);
  const all = [...read, ...unchecked.map(({ file }) => file)];

  const empty = paths.find((given) => !all.some(wanted([given])));
  if (empty !== undefined) {
    throw new CannotCheck(
      `${empty} has no template that ${shown(configFile)} takes in. Check the path, or the "include" there.`,
    );
  }
  if (all.length === 0) {
    throw new CannotCheck(
      `${shown(configFile)} takes in no templates. Check its "include", or name another with --project.`,
    );
  }
  if (read.length === 0 && paths.length === 0) {
    const [{ file = '', reason = '' } = {}] = unchecked;
    throw new CannotCheck(
      `Glint checks none of these templates. ${shown(file)}, for one, is left out since ${reason}. Set Glint up to check them first.`,
    );
  }
}

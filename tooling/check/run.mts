// The whole run: each project in turn, and then what they add up to.

import { CannotCheck, firstLineOf } from './cannot-check.mjs';
import { checkProject } from './check-project.mjs';
import { discover, type Discovery } from './config/discover.mjs';
import type { Project } from './config/project.mjs';
import { absolute, isWithin, realPath, shown } from './files/paths.mjs';
import { openHistories } from './open-histories.mjs';
import type { Options } from './options.mjs';
import { Snapshot } from './program/snapshot.mjs';
import type { Progress } from './progress.mjs';
import type { Outcome, Remark } from './report/outcome.mjs';

/** Throws `CannotCheck` if there is nothing to report but why. */
export async function run(options: Options, progress: Progress): Promise<Outcome> {
  const { paths, since, baseCheckout, eqFrom, readsEverything } = options;
  const found = await discover(paths, options.projects);
  const histories =
    since === undefined ? undefined : openHistories(rootsOf(found), since, baseCheckout);
  const failures = [...found.failures];
  const outcomes: Outcome[] = [];

  // A file that two configs take in is reported by the first.
  let reported = new Set<string>();
  for (const project of found.projects) {
    const { disk, glint, config, root, isReferred } = project;
    const earlier = reported;
    const isNew = (file: string): boolean => !earlier.has(disk.realPath(file));
    const isAsked = (file: string): boolean => found.isWanted(file) && isNew(file);

    // A decision may have come from any file that has changed, so those are judged too.
    const history = histories?.get(root);
    const isCompared = (file: string): boolean =>
      history?.changes.texts.has(disk.realPath(file)) === true;
    const isWanted = (file: string): boolean => isAsked(file) || isCompared(file);

    try {
      const request = {
        isWanted,
        isCompared,
        withDecisions: !!history,
        eqFrom,
        progress,
        readsEverything,
      };
      const snapshot = new Snapshot(project, request);
      if (glint.isTsc) snapshot.requireValidOptions();
      if (paths.length === 0 && !isReferred && config.templateFiles.every(isNew))
        requireTemplates(snapshot);

      const filesOf = (file: string): string[] => snapshot.files.get(file)?.module?.files ?? [file];
      const isReported = (file: string): boolean => filesOf(file).some(isAsked);
      outcomes.push(await checkProject(snapshot, isReported, history, options));

      const files = [...snapshot.files.keys()].filter(isReported).flatMap(filesOf);
      reported = new Set([...earlier, ...files.map(disk.realPath)]);
    } catch (error) {
      failures.push(describeFailure(project, error));
    }
  }

  const holdsReportedFile = (place: string): boolean =>
    [...reported].some((file) => isWithin(file, [realPath(place)]));
  for (const place of found.strays.filter((one) => !holdsReportedFile(one))) {
    failures.push(
      `${shown(place)} has no template that a tsconfig.json takes in. Check the path, or the "include" there.`,
    );
  }

  const outcome = sumOf(outcomes);
  if (reported.size === 0 && failures.length > 0) throw new CannotCheck(...failures);
  if (paths.length === 0 && outcome.templates + outcome.failures.length === 0)
    throw new CannotCheck(
      ...failures,
      'None of these configs takes in a template that Glint checks.',
    );

  return {
    ...outcome,
    unchecked: [...outcome.unchecked, ...withNoGlint(found, reported)],
    failures: [...failures.map((message) => ({ message })), ...outcome.failures],
  };
}

/** A wrong ref or base checkout is refused even if there is no project. */
function rootsOf({ projects, failures }: Discovery): string[] {
  return projects.length + failures.length > 0 ? projects.map(({ root }) => root) : [absolute('.')];
}

function requireTemplates({ project, files }: Snapshot): void {
  const templates = [...files.values()].flatMap((file) => file.templates);
  const [first] = templates;
  if (!first) {
    throw new CannotCheck(
      `${shown(project.config.file)} takes in no templates. Check its "include", or name another with --project.`,
    );
  }
  if (first.state === 'unchecked' && templates.every(({ state }) => state === 'unchecked')) {
    throw new CannotCheck(
      `Glint checks none of these templates. ${shown(first.file)}, for one, is left out since ${first.reason}. Set Glint up to check them first.`,
    );
  }
}

function describeFailure({ glint, ts }: Project, error: unknown): string {
  if (error instanceof CannotCheck) return error.message;
  return `The check failed with ${glint.title} and TypeScript ${ts.version}: ${firstLineOf(error)}. See that Glint itself runs here.`;
}

function withNoGlint({ unread, isWanted }: Discovery, reported: Set<string>): Remark[] {
  return unread.flatMap(({ file: config, templateFiles }) =>
    templateFiles
      .filter((file) => isWanted(file) && !reported.has(realPath(file)))
      .map((file) => ({
        place: { file, line: 1, column: 1 },
        message: `Not checked, since ${shown(config)} has no Glint.`,
      })),
  );
}

function sumOf(outcomes: Outcome[]): Outcome {
  const wasFixed = outcomes.some(({ saved }) => saved);
  return {
    templates: outcomes.reduce((sum, { templates }) => sum + templates, 0),
    entries: outcomes.flatMap(({ entries }) => entries),
    unchecked: outcomes.flatMap(({ unchecked }) => unchecked),
    uncheckedAtBase: outcomes.flatMap(({ uncheckedAtBase }) => uncheckedAtBase),
    untypedAtBase: outcomes.flatMap(({ untypedAtBase }) => untypedAtBase),
    unseen: outcomes.flatMap(({ unseen }) => unseen),
    failures: outcomes.flatMap(({ failures }) => failures),
    warnings: outcomes.flatMap(({ warnings }) => warnings),
    saved: wasFixed ? outcomes.flatMap(({ saved }) => saved ?? []) : undefined,
  };
}

// The whole run: each project in turn, and then what they add up to.

import { CannotCheck, firstLineOf } from './cannot-check.mjs';
import { checkProject } from './check-project.mjs';
import type { Options } from './options.mjs';
import type { Progress } from './progress.mjs';
import { discover } from './project/discover.mjs';
import type { Texts } from './project/disk.mjs';
import { repositoryOf, textsAtBase } from './project/git.mjs';
import { absolute, shown } from './project/paths.mjs';
import type { Project } from './project/project.mjs';
import { Snapshot } from './project/snapshot.mjs';
import type { Outcome } from './report/outcome.mjs';

/** Throws `CannotCheck` if there is nothing to report but why. */
export async function run(options: Options, progress: Progress): Promise<Outcome> {
  const { paths, since, eqFrom } = options;
  const { projects, unread, failures, isWanted } = await discover(paths, options.projects);

  const histories = new Map<string, Texts>();
  if (since !== undefined) {
    // A hook may pass only files with no template, and a wrong ref must not pass for that.
    const roots = projects.length > 0 || failures.length > 0 ? projects : [{ root: absolute('.') }];
    for (const folder of new Set(roots.map(repositoryFor)))
      histories.set(folder, textsAtBase(folder, since));
  }

  // A file that two configs take in is reported by the first.
  const reported = new Set<string>();
  const outcomes: Outcome[] = [];
  for (const project of projects) {
    const { disk, glint, ts } = project;
    const earlier = new Set(reported);
    const isNew = (file: string): boolean => isWanted(file) && !earlier.has(disk.realPath(file));

    try {
      const snapshot = new Snapshot(project, { isWanted: isNew, eqFrom, progress });
      if (glint.isTsc) snapshot.requireValidOptions();
      if (paths.length === 0 && !project.isReferred && !isCovered(project, earlier))
        requireTemplates(snapshot);

      outcomes.push(await checkProject(snapshot, histories.get(repositoryFor(project)), options));
      for (const [file, { module }] of snapshot.files)
        for (const one of module?.files ?? [file]) reported.add(disk.realPath(one));
    } catch (error) {
      failures.push(
        error instanceof CannotCheck
          ? error.message
          : `The check failed with ${glint.title} and TypeScript ${ts.version}: ${firstLineOf(error)}. See that Glint itself runs here.`,
      );
    }
  }
  if (outcomes.length === 0 && failures.length > 0) throw new CannotCheck(...failures);

  const all = <Key extends 'entries' | 'unchecked' | 'failures' | 'warnings'>(key: Key) =>
    outcomes.flatMap((outcome): Outcome[Key][number][] => outcome[key]);
  const notSetUp = unread
    .flatMap(({ config }) => config.templateFiles.map((file) => ({ file, config })))
    .filter(({ file }) => isWanted(file) && !reported.has(file))
    .map(({ file, config }) => ({
      place: { file, line: 1, column: 1 },
      message: `Not checked, since ${shown(config.file)} has no Glint.`,
    }));

  const templates = outcomes.reduce((sum, outcome) => sum + outcome.templates, 0);
  if (paths.length === 0 && templates + all('failures').length === 0)
    throw new CannotCheck(
      ...failures,
      'None of these configs takes in a template that Glint checks.',
    );

  return {
    templates,
    entries: all('entries'),
    unchecked: [...all('unchecked'), ...notSetUp],
    failures: [...failures.map((message) => ({ message })), ...all('failures')],
    warnings: all('warnings'),
    saved: outcomes.some(({ saved }) => saved)
      ? outcomes.flatMap(({ saved }) => saved ?? [])
      : undefined,
  };
}

function repositoryFor({ root }: Pick<Project, 'root'>): string {
  return repositoryOf(root) ?? root;
}

function isCovered({ config, disk }: Project, reported: Set<string>): boolean {
  return config.templateFiles.some((file) => reported.has(disk.realPath(file)));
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

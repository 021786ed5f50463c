#!/usr/bin/env node
import { createRequire } from 'node:module';

import { CannotCheck, firstLineOf } from './cannot-check.mjs';
import { fix } from './fix.mjs';
import { HELP, parseOptions, type Options } from './options.mjs';
import { createProgress } from './progress.mjs';
import { Project } from './project.mjs';
import { describeBroken, toJson, toText } from './report.mjs';
import { surveyAll } from './survey.mjs';

const progress = createProgress(process.stderr);
let project: Project | undefined;

async function check(options: Options): Promise<number> {
  project = new Project(options.project, progress);
  const byScript = surveyAll(project, options, progress);
  const fixed = options.fix ? await fix(project, byScript, options, progress) : undefined;
  progress();

  const surveys = [...byScript.values()];
  const failures = [...describeBroken(surveys), ...(fixed?.unsaved ?? [])];
  for (const failure of failures) console.error(failure);
  console.log(
    options.format === 'json' ? toJson(surveys) : toText(surveys, options.verbose, fixed),
  );

  return failures.length > 0 ? 2 : surveys.some(({ problems }) => problems.length > 0) ? 1 : 0;
}

try {
  const options = parseOptions(process.argv.slice(2));
  if (options === 'help') console.log(HELP);
  else if (options === 'version')
    console.log(createRequire(import.meta.url)('../../../package.json').version);
  else process.exitCode = await check(options);
} catch (error) {
  progress();
  const tools = project ? ` with ${project.glint.title} and TypeScript ${project.ts.version}` : '';
  console.error(
    error instanceof CannotCheck
      ? error.message
      : `The check failed${tools}: ${firstLineOf(error)}. See that Glint itself runs here.`,
  );
  process.exitCode = 2;
}

// From the arguments to the output and the exit code.

import { createRequire } from 'node:module';

import { CannotCheck, firstLineOf } from './cannot-check.mjs';
import { HELP, parseOptions, type Options } from './options.mjs';
import { createProgress, type Progress } from './progress.mjs';
import { toGithub } from './report/github.mjs';
import { besideJson, toJson } from './report/json.mjs';
import { byPlace, isProblem } from './report/outcome.mjs';
import { inert, lineFor, toText } from './report/plain-text.mjs';
import { run } from './run.mjs';

type Output = Pick<Console, 'log' | 'error'>;

const FORMATS = { text: toText, json: toJson, github: toGithub };

export async function main(
  args: string[],
  output: Output,
  more?: Partial<Options>,
): Promise<number> {
  const progress = createProgress(process.stderr);
  try {
    const options = parseOptions(args);
    if (typeof options === 'object') return await check({ ...options, ...more }, progress, output);

    const { version } = createRequire(import.meta.url)('../../../package.json');
    output.log(options === 'help' ? HELP : version);
    return 0;
  } catch (error) {
    progress();
    const reasons =
      error instanceof CannotCheck ? error.reasons : [`The check failed: ${firstLineOf(error)}.`];
    for (const reason of reasons) output.error(inert(reason));
    return 2;
  }
}

async function check(options: Options, progress: Progress, output: Output): Promise<number> {
  const outcome = await run(options, progress);
  progress();

  const { entries, failures, warnings } = outcome;
  const errors = failures.toSorted((a, b) => byPlace(a.place, b.place));
  const blindSpots = options.format === 'json' ? besideJson(outcome, options) : [];
  for (const remark of [...errors, ...warnings, ...blindSpots]) output.error(lineFor(remark));
  output.log(FORMATS[options.format](outcome, options));

  return failures.length > 0 ? 2 : Number(entries.some(isProblem));
}

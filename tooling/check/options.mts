import { parseArgs } from 'node:util';

import { CannotCheck } from './cannot-check.mjs';
import type { Verdict } from './judge/finding.mjs';
import { isVerdict, PROBLEM_VERDICTS } from './judge/weight.mjs';

export const HELP = `Usage: ember-variants check [paths…] [options]

Finds the templates that forgot a member of a union.
With paths, it reports on those files and folders alone, each by the nearest tsconfig.json.

  --since <ref>          List the templates that a member added since a git branch or commit reaches
  --base-checkout <dir>  An installed checkout of the commit where HEAD and that ref part. With it,
                         --since also sees the members of packages, generated code and builds.
  --fix                  Guard complete chains, so that Glint catches the next new member
  --strict               Also report an else that stands for the one tag left
  --allow <verdict>      Make a verdict, such as unguarded, no problem. Repeatable.
  --eq-from <module>     A module whose eq is ===, so that --fix may replace it. Repeatable.
  --project <path>       A tsconfig.json, or its folder. The default is the nearest. Repeatable.
  --format <name>        text (the default), json or github
  --verbose              Also list quiet notes, what is allowed, and what could not be judged
  --help, --version

To accept a problem, put {{! ember-variants-ignore("tag"): why }} on the line above it.
Exits with 0 for no problem, 1 for problems, and 2 if it could not check.`;

const FORMATS = ['text', 'json', 'github'] as const;

export interface Options {
  paths: string[];
  projects: string[];
  since: string | undefined;
  baseCheckout: string | undefined;
  fix: boolean;
  strict: boolean;
  allow: Verdict[];
  eqFrom: string[];
  format: (typeof FORMATS)[number];
  verbose: boolean;
  /** No flag sets this. See `Request`. */
  readsEverything?: boolean;
}

const FLAGS = {
  since: { type: 'string' },
  'base-checkout': { type: 'string' },
  fix: { type: 'boolean', default: false },
  strict: { type: 'boolean', default: false },
  allow: { type: 'string', multiple: true },
  'eq-from': { type: 'string', multiple: true },
  project: { type: 'string', short: 'p', multiple: true },
  format: { type: 'string', default: 'text' },
  verbose: { type: 'boolean', default: false },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

const SEE_HELP = 'Run `ember-variants check --help` for the options.';

export function parseOptions(args: string[]): Options | 'help' | 'version' {
  const { values, positionals } = parseFlags(args);
  if (values.version) return 'version';
  if (values.help) return 'help';

  const [command, ...paths] = positionals;
  if (command !== 'check') {
    throw new CannotCheck(
      `${command ? `There is no command named ${command}` : 'No command was given'}. Run \`ember-variants check\`.`,
    );
  }

  const format = FORMATS.find((name) => name === values.format);
  if (!format)
    throw new CannotCheck(`There is no format named ${values.format}. Use text, json or github.`);

  const { since, fix, strict, verbose, project = [], 'eq-from': eqFrom = [] } = values;
  const allow = (values.allow ?? []).map(toVerdict);
  if (since === '') throw new CannotCheck('--since needs a branch or a commit, such as main.');

  const baseCheckout = values['base-checkout'];
  if (baseCheckout === '')
    throw new CannotCheck('--base-checkout needs a folder, such as ../base.');
  if (baseCheckout !== undefined && since === undefined) {
    throw new CannotCheck(
      `The base checkout ${baseCheckout} is of use only to --since. Add that, as in --since origin/main, or leave out --base-checkout.`,
    );
  }

  return {
    paths,
    projects: project,
    since,
    baseCheckout,
    fix,
    strict,
    allow,
    eqFrom,
    format,
    verbose,
  };
}

// To allow a verdict that is never a problem changes nothing, so the error leaves those out.
function toVerdict(name: string): Verdict {
  if (isVerdict(name)) return name;

  throw new CannotCheck(
    `There is no verdict named ${name}. --allow takes ${PROBLEM_VERDICTS.slice(0, -1).join(', ')} or ${PROBLEM_VERDICTS.at(-1)}.`,
  );
}

function parseFlags(args: string[]) {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (error) {
    const [cause] = (error instanceof Error ? error.message : '').split(/\.\s|\n/);
    throw new CannotCheck(`${cause}. ${SEE_HELP}`);
  }
}

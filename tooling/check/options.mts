import { parseArgs } from 'node:util';

import { CannotCheck } from './cannot-check.mjs';

export const HELP = `Usage: ember-variants check [paths…] [options]

Finds the chains of tests in your templates that forgot a member of a union.
With paths, it reads the whole app but reports on those files and folders alone.

  --fix               Guard complete chains, so that Glint catches the next new member
  --strict            Also report an else that stands for the one tag left
  --eq-from <module>  A module whose eq is ===, so that --fix may replace it. Repeatable.
  --project <path>    The tsconfig.json, or its folder. The default is the nearest.
  --format <name>     text (the default) or json
  --verbose           Also list the chains and templates that could not be judged
  --help, --version

Exits with 0 for no problem, 1 for problems, and 2 if it could not check.`;

export interface Options {
  paths: string[];
  fix: boolean;
  strict: boolean;
  eqFrom: string[];
  project: string | undefined;
  format: 'text' | 'json';
  verbose: boolean;
}

const FLAGS = {
  fix: { type: 'boolean', default: false },
  strict: { type: 'boolean', default: false },
  'eq-from': { type: 'string', multiple: true },
  project: { type: 'string', short: 'p' },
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

  const { fix, strict, project, format, verbose, 'eq-from': eqFrom = [] } = values;
  if (format !== 'text' && format !== 'json')
    throw new CannotCheck(`There is no format named ${format}. Use text or json.`);
  return { paths, fix, strict, eqFrom, project, format, verbose };
}

function parseFlags(args: string[]) {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (error) {
    const [cause] = (error instanceof Error ? error.message : '').split(/\.\s|\n/);
    throw new CannotCheck(`${cause}. ${SEE_HELP}`);
  }
}

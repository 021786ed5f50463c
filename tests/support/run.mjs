import { spawn } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';

// The toolchains and apps have no lock files. npm resolves them as of this day, so that a new or
// half-published release of something else cannot fail our tests. Move it on whenever their versions
// or package-lock.json change: the git install builds the addon from that lock file.
const RESOLVE_AS_OF = '2026-12-19';

/** The environment for npm in another project, less the settings that `npm run` exports for ours. */
export const ENVIRONMENT = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(package_|lifecycle_|config_local_prefix)/.test(name),
    ),
  ),
  npm_config_before: RESOLVE_AS_OF,
};

/** Runs a command, and gives its exit code and all that it printed. */
export function attempt(cwd, [command, ...args]) {
  const child = spawn(command, args, { cwd, env: ENVIRONMENT, stdio: ['ignore', 'pipe', 'pipe'] });

  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  return new Promise((resolve, reject) => {
    child.on('error', reject);
    child.on('close', (code) => resolve({ code, output: stripVTControlCharacters(output) }));
  });
}

/** Runs a command that must succeed, and gives all that it printed. */
export async function run(cwd, command) {
  const { code, output } = await attempt(cwd, command);
  if (code !== 0) throw new Error(`${command.join(' ')} failed in ${cwd}:\n${output.slice(-4000)}`);
  return output;
}

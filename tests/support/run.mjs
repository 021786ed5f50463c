import { spawn } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';

// `npm run` exports its own settings, which would follow npm into another project.
// The compile cache in ember-template-lint 5 crashes on a Node that can require an ES module.
export const ENV = Object.fromEntries(
  Object.entries({ ...process.env, DISABLE_V8_COMPILE_CACHE: '1' }).filter(
    ([name]) => !/^npm_(package_|lifecycle_|config_local_prefix)/.test(name),
  ),
);

/** Runs a command, and gives its exit code and all that it printed. */
export function attempt(cwd, [command, ...args], more = {}) {
  const env = { ...ENV, ...more };
  const child = spawn(command, args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] });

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

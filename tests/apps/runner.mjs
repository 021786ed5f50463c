// Runs the job that docs/setup.md gives, as a GitHub runner that is kept between runs would.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';

import { parse } from 'yaml';

import { git } from '../node/check/harness.mjs';
import { blocksOf } from '../support/docs.mjs';
import { attempt } from '../support/run.mjs';

/** A submodule on this disk stands for a private one. Git fetches it only where it is given this. */
export const TOKEN = ['-c', 'protocol.file.allow=always'];

export function jobFor(manager) {
  const [workflow, pnpmSteps] = blocksOf('docs/setup.md', 'yaml').map((code) => parse(code));
  const { env, steps } = workflow.jobs.variants;
  return {
    events: workflow.on,
    env,
    steps: manager === 'pnpm' ? [...steps.slice(0, -3), ...pnpmSteps] : steps,
  };
}

export function createRunner(home, origin) {
  const workspace = path.join(home, 'work/shop');
  const temp = path.join(home, 'work/_temp');
  for (const folder of [workspace, temp]) fs.mkdirSync(folder, { recursive: true });
  let env;

  /** As actions/checkout: a branch merged into its target, with nothing left of an earlier run. */
  function checkOut(inputs, branch, target) {
    assert.equal(inputs['fetch-depth'], 0);
    git(workspace, 'init');
    git(workspace, 'config', 'remote.origin.url', origin);
    git(workspace, 'fetch', 'origin', '+refs/heads/*:refs/remotes/origin/*');
    git(workspace, 'checkout', '--force', '--detach', `origin/${target}`);
    git(workspace, 'merge', '--no-ff', '--no-gpg-sign', '--no-edit', `origin/${branch}`);
    git(workspace, 'clean', '-ffdx');
    if (inputs.submodules) git(workspace, ...TOKEN, 'submodule', 'update', '--init', '--force');
  }

  async function shell(script) {
    fs.writeFileSync(env.GITHUB_ENV, '');
    const result = await attempt(workspace, ['bash', '-e', '-c', script], env);
    for (const [, name, value] of fs.readFileSync(env.GITHUB_ENV, 'utf8').matchAll(/(\w+)=(.*)/g))
      env[name] = value;
    return result;
  }

  /** Gives the exit code and the output of the last step. Each one before it must pass. */
  async function run(job, { event, branch, target }) {
    assert.ok(job.events.includes(event));
    const github =
      event === 'merge_group'
        ? {
            base_ref: '',
            event: { merge_group: { base_sha: git(origin, 'rev-parse', target).trim() } },
          }
        : { base_ref: target, event: {} };
    env = {
      CI: 'true',
      GITHUB_BASE_REF: github.base_ref,
      GITHUB_ENV: path.join(temp, 'env'),
      RUNNER_TEMP: temp,
      TURBO_TELEMETRY_DISABLED: '1',
      npm_config_audit: 'false',
      npm_config_prefer_offline: 'true',
    };
    for (const [name, value] of Object.entries(job.env)) env[name] = evaluate(value, github);

    for (const step of job.steps.slice(0, -1)) {
      if (step.uses?.startsWith('actions/checkout@')) checkOut(step.with, branch, target);
      if (!step.run) continue;

      const { code, output } = await shell(step.run);
      assert.equal(code, 0, `${step.run}\n${output.slice(-4000)}`);
    }
    return shell(job.steps.at(-1).run);
  }

  return { workspace, run, shell, baseTree: () => env.BASE_TREE };
}

/** GitHub's expressions are JavaScript, but that any part of a path may be missing. */
function evaluate(text, github) {
  const format = (pattern, ...values) => pattern.replace(/\{(\d)\}/g, (_, index) => values[index]);
  return text.replace(/\$\{\{(.*?)\}\}/g, (_, code) =>
    new Function('github', 'format', `return ${code.replaceAll('.', '?.')}`)(github, format),
  );
}

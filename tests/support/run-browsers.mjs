// `npm run test:browsers`: the browser tests in Firefox and in WebKit, which has no headless mode.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';

import { findPrograms } from './other-browsers.cjs';
import { emptyFolder, ROOT } from './paths.mjs';

let programs;
try {
  programs = findPrograms();
} catch (error) {
  console.error(error.message);
  process.exit(1);
}

const env = {
  ...process.env,
  BROWSERS: 'other',
  // Firefox will not start as root in another user's home, which is what a container job has.
  HOME: emptyFolder('browsers'),
  // GTK would start a message bus that outlives it.
  DBUS_SESSION_BUS_ADDRESS: 'disabled:',
  NO_AT_BRIDGE: '1',
};

// Testem ends only the process that it started. With a group of their own, all can be ended at once.
const tests = spawn(programs['xvfb-run'], ['--auto-servernum', 'ember', 'test'], {
  cwd: ROOT,
  env,
  stdio: ['ignore', 'inherit', 'inherit'],
  detached: true,
});

/** Gives whether any process of the group was there to get the signal. */
function signalAll(signal) {
  try {
    return process.kill(-tests.pid, signal);
  } catch {
    return false;
  }
}

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
  process.on(signal, () => signalAll('SIGTERM'));

const [code] = await once(tests, 'exit');
signalAll('SIGTERM');
for (let tenths = 0; tenths < 50 && signalAll(0); tenths++) await setTimeout(100);
signalAll('SIGKILL');
process.exitCode = code ?? 1;

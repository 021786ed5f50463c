// Gets each toolchain ready before the test files, which would otherwise race to.

import { isInThisRun, prepareToolchain, TOOLCHAINS } from './toolchains.mjs';

for (const name of Object.keys(TOOLCHAINS).filter(isInThisRun)) prepareToolchain(name);

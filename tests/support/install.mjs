// Gets each toolchain ready before the test files, which would otherwise race to.

import { prepareToolchain, TOOLCHAINS } from './toolchains.mjs';

for (const name of Object.keys(TOOLCHAINS)) prepareToolchain(name);

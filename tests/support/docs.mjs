import fs from 'node:fs';
import path from 'node:path';

import { ROOT } from './paths.mjs';

/** The fenced blocks of a page, as `{ language, code }`. */
export function codeBlocks(page) {
  const text = fs.readFileSync(path.join(ROOT, page), 'utf8');
  return [...text.matchAll(/^ *```(\w*)\n([^]*?)^ *```$/gm)].map(([, language, code]) => ({
    language,
    code,
  }));
}

/** The code of a page's blocks in one language. */
export function blocksOf(page, kind) {
  return codeBlocks(page).flatMap(({ language, code }) => (language === kind ? code : []));
}

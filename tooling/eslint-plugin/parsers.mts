// The app's own parsers. With a second copy of ember-eslint-parser, eslint-plugin-ember would take
// each .gts file for one that was never parsed.

import { createRequire } from 'node:module';
import path from 'node:path';

import type * as Syntax from '@glimmer/syntax';
import type { Linter } from 'eslint';

import type { AST } from '../templates/template.mjs';
import { locator } from '../templates/text.mjs';
import { descendantsOf } from '../templates/tree.mjs';

function resolve(name: string, from: string | undefined): string | undefined {
  try {
    return from && createRequire(from).resolve(name);
  } catch {
    return undefined;
  }
}

const places = [path.resolve('eslint.config.js'), import.meta.url];
const parserFile = [...places.map((place) => resolve('eslint-plugin-ember', place)), ...places]
  .map((place) => resolve('ember-eslint-parser', place))
  .find(Boolean);
if (!parserFile) {
  throw new Error(
    'ember-variants/eslint-plugin needs a parser. Run: npm install --save-dev ember-eslint-parser',
  );
}

const load = createRequire(parserFile);
const syntax: typeof Syntax = load('@glimmer/syntax');

function loadParser(name: string): Linter.Parser {
  const module = load(name);
  return module.default ?? module;
}

export function parseTemplate(text: string): AST.Template {
  return syntax.preprocess(text);
}

// The rules parse templates themselves, so they need only the comments, for `eslint-disable`.
const commentsOnly: Linter.Parser = {
  meta: { name: 'ember-variants/hbs' },
  parse(text: string) {
    const root = parseTemplate(text);
    const rangeOf = locator(text, 0);
    const place = (node: AST.Node) => ({
      range: rangeOf(node),
      loc: { start: node.loc.start, end: node.loc.end },
    });
    const comments = descendantsOf(root).flatMap((node) =>
      node.type === 'MustacheCommentStatement'
        ? { type: 'Block', value: node.value, ...place(node) }
        : [],
    );
    return { type: 'Program', body: [], tokens: [], comments, ...place(root) };
  },
};

export const templateTagParser = loadParser(parserFile);

/** Early versions of ember-eslint-parser have none for .hbs. */
export const hbsParser = resolve('ember-eslint-parser/hbs', parserFile)
  ? loadParser('ember-eslint-parser/hbs')
  : commentsOnly;

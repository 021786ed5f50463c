'use strict';

// Highlights each example as the demo is built, so that no highlighter reaches the browser.

const fs = require('node:fs');
const path = require('node:path');

const Plugin = require('broccoli-plugin');

// What each example's union gains, and what Glint then says. tests/slow/gallery.test.mjs checks that.
const NEW_MEMBERS = require('./new-members.json');

/** @type {(script: string, edits: string[][]) => string} */
const grow = (script, edits) => edits.reduce((text, [from, to]) => text.replace(from, to), script);

class GallerySources extends Plugin {
  async build() {
    const { codeToTokens, createCssVariablesTheme } = await import('shiki');
    const theme = createCssVariablesTheme({ variablePrefix: '--' });

    /** @type {(text: string, lang: string, mark?: (line: string, number: number) => object) => Promise<object[]>} */
    const highlight = async (text, lang, mark) => {
      // The grammar does not know `{{else if`, so it is shown that as a block of its own.
      const known = text.trimEnd().replaceAll('{{else if', '{{#else-if');
      const { tokens } = await codeToTokens(known, { lang, theme });
      return tokens.map((line, index) => ({
        tokens: line.map(({ content, color }) => ({
          text: content.replace('#else-if', 'else if'),
          kind: /token-\w+/.exec(color)?.[0],
        })),
        ...mark?.(line.map(({ content }) => content).join(''), index + 1),
      }));
    };

    const [folder] = this.inputPaths;
    fs.mkdirSync(path.join(this.outputPath, 'sources'));

    for (const name of new Set(fs.readdirSync(folder).map((file) => path.parse(file).name))) {
      const [template, script] = ['hbs', 'ts'].map((type) =>
        fs.readFileSync(path.join(folder, `${name}.${type}`), 'utf8'),
      );
      const listings = async ({ edits, errors }) => [
        {
          file: `${name}.hbs`,
          lines: await highlight(template, 'handlebars', (_, number) => ({
            error: errors.find(({ line }) => line === number)?.message,
          })),
        },
        {
          file: `${name}.ts`,
          lines: await highlight(grow(script, edits), 'typescript', (line) => ({
            isAdded: !script.split('\n').includes(line),
          })),
        },
      ];

      const sources = {
        plain: await listings({ edits: [], errors: [] }),
        grown: NEW_MEMBERS[name] && (await listings(NEW_MEMBERS[name])),
        member: NEW_MEMBERS[name]?.member,
      };
      fs.writeFileSync(
        path.join(this.outputPath, 'sources', `${name}.json`),
        JSON.stringify(sources),
      );
    }
  }
}

module.exports = { GallerySources, grow };

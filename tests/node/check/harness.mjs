import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

import { writeProject } from '../../support/checkers.mjs';
import { BIN, writeFiles } from '../../support/paths.mjs';

export const REGISTRY = `import type Truth from 'ember-truth-helpers/template-registry';
import type Addon from 'ember-variants/template-registry';
declare module '@glint/environment-ember-loose/registry' {
  export default interface Registry extends Addon, Truth {}
}`;

const camel = (name) => name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());

/** A template that is written for `.hbs`, with the names that it would have in a `.gts` file. */
export const strict = (template) =>
  template.replace(/is-variant|assert-never|tag-of|not-eq/g, camel);

/** The files of a component. `args` is the inside of its `Args`, and `members` of its class. */
export function component(name, isLoose, { types = '', args, members = '', template }) {
  const head = `import Component from '@glimmer/component';\n`;
  const open = `${types}\nexport default class extends Component<{ Args: { ${args} } }> {\n${members}\n`;
  if (isLoose) return { [`${name}.ts`]: `${head}${open}}\n`, [`${name}.hbs`]: template };

  const imports = (names, module) => {
    const used = names.filter((one) => new RegExp(`[({]${one} `).test(template)).map(camel);
    return used.length > 0 ? `import { ${used.join(', ')} } from '${module}';\n` : '';
  };
  const helpers =
    imports(['and', 'eq', 'not', 'not-eq', 'or'], 'ember-truth-helpers') +
    imports(['assert-never', 'is-variant'], 'ember-variants');
  return {
    [`${name}.gts`]: `${head}${helpers}${open}<template>\n${strict(template)}\n</template>\n}\n`,
  };
}

/** An app on a real toolchain, in a folder whose name has a space. */
export function createApp(checker, name, files, options) {
  const { folder, PATH } = writeProject(checker, {}, { name: `check ${name}`, ...options });
  writeFiles(folder, { ...(checker.endsWith('.hbs') && { 'registry.ts': REGISTRY }), ...files });

  const check = (...args) => run(folder, ['check', ...args]);
  return {
    folder,
    PATH,
    check,
    findings: (...args) => JSON.parse(check('--format', 'json', ...args).stdout),
    read: (file) => fs.readFileSync(path.join(folder, file), 'utf8'),
    /** The template of a component, as `component` was given it. */
    templateOf(name) {
      if (checker.endsWith('.hbs')) return this.read(`${name}.hbs`);
      return this.read(`${name}.gts`).match(/<template>\n([^]*)\n<\/template>/)[1];
    },
  };
}

export function run(cwd, args) {
  return spawnSync(process.execPath, [BIN, ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
}

// Rewrites `.gts` components as `.ts` and `.hbs` pairs, so that a type test is written once.

const GLOBALS =
  /\b(asKnown|assertNever|filterVariant|hasKey|isType|isVariant|isReaction|isCommentReaction|isEmojiReaction|matchValue|tagOf|toEmoji|takes[A-Z]\w+)\b/g;
const TEMPLATE = /<template>([^]*)<\/template>/;

const dasherize = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

export function toLooseMode(files) {
  const loose = { 'registry.ts': registryFor(files['probes.ts']) };

  for (const [name, text] of Object.entries(files)) {
    if (name.endsWith('.gts')) {
      // Blank lines keep each line of the template at its number.
      const padding = text.slice(0, text.indexOf('<template>')).replace(/[^\n]/g, '');
      const template = text.match(TEMPLATE)[1].replace(GLOBALS, dasherize);
      loose[name.replace(/gts$/, 'ts')] = text.replace(TEMPLATE, '');
      loose[name.replace(/gts$/, 'hbs')] = padding + template;
    } else {
      loose[name] = text;
    }
  }
  return loose;
}

function registryFor(probes = '') {
  const entries = (probes.match(GLOBALS) ?? []).map(
    (name) => `'${dasherize(name)}': typeof import('./probes').${name};`,
  );
  return `import type Addon from 'ember-variants/template-registry';
declare module '@glint/environment-ember-loose/registry' {
  export default interface Registry extends Addon { ${entries.join(' ')} }
}`;
}

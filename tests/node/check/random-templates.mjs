// Random templates with random getters, which are run by code that shares nothing with the judge. A
// template is a tree here, which is both printed and run. Its getters are run as they are printed.

import fc from 'fast-check';

export const SEED = Number(process.env.SEED ?? 1);
const SETTINGS = [0, 1, 2, 3].map((bits) => ({ f: Boolean(bits & 1), g: Boolean(bits & 2) }));

const grammar = (tags) =>
  fc.letrec((tie) => ({
    test: fc.record({
      helper: fc.constantFrom('eq', 'eq', 'eq', 'not-eq', 'is-variant'),
      tag: fc.constantFrom(...tags),
      spelling: fc.nat(),
    }),
    condition: fc.oneof(
      { maxDepth: 2 },
      { weight: 6, arbitrary: tie('test') },
      { weight: 2, arbitrary: fc.record({ getter: tie('condition'), spelling: fc.nat() }) },
      { weight: 2, arbitrary: fc.record({ flag: fc.constantFrom('f', 'g') }) },
      {
        weight: 1,
        arbitrary: fc.record({ operator: fc.constant('not'), parts: fc.tuple(tie('condition')) }),
      },
      {
        weight: 2,
        arbitrary: fc.record({
          operator: fc.constantFrom('and', 'or'),
          parts: fc.tuple(tie('condition'), tie('condition')),
        }),
      },
    ),
    branch: fc.oneof({ maxDepth: 2 }, { weight: 4, arbitrary: fc.constant(null) }, tie('body')),
    body: fc.record({
      alias: fc.constantFrom('', '', '', 'subject', 'condition'),
      isUnless: fc.constantFrom(false, false, false, false, true),
      links: fc.array(fc.record({ condition: tie('condition'), branch: tie('branch') }), {
        minLength: 1,
        maxLength: 4,
      }),
      otherwise: fc.oneof(fc.constant(undefined), fc.constant(undefined), tie('branch')),
    }),
  }));

// Ways to write a test in a script.
const IN_SCRIPT = [
  (tag) => `this.args.s === '${tag}'`,
  (tag) => `'${tag}' == this.args?.s`,
  (tag) => `!(this.s !== '${tag}')`,
  (tag) => `['${tag}'].includes(this.args.s)`,
  (tag) => `this.is(this.s, '${tag}')`,
];
const UNREADABLE = (tag) => `this.args.s.startsWith('${tag}')`;
const MEMBERS = ['get s() { return this.args.s; }', 'is(one, tag) { return one === tag; }'];

function printScript(condition, members) {
  const { helper, tag, flag, operator, parts, spelling } = condition;
  if (flag) return `this.args.${flag}`;
  if (condition.getter) return printGetter(condition, members);
  if (helper) {
    condition.isUnreadable = spelling % 11 === 10;
    const test = (condition.isUnreadable ? UNREADABLE : IN_SCRIPT[spelling % IN_SCRIPT.length])(
      tag,
    );
    return helper === 'not-eq' ? `!(${test})` : test;
  }
  const texts = parts.map((part) => `(${printScript(part, members)})`);
  return operator === 'not' ? `!${texts[0]}` : texts.join(operator === 'and' ? ' && ' : ' || ');
}

function printGetter(condition, members) {
  const value = printScript(condition.getter, members);
  const body = condition.spelling % 2 ? `return ${value};` : `const it = ${value}; return it;`;
  condition.name = `is${members.length}`;
  members.push(`get ${condition.name}() { ${body} }`);
  return `this.${condition.name}`;
}

function printCondition(condition, subject, members) {
  const { helper, tag, flag, operator, parts } = condition;
  if (flag) return `@${flag}`;
  if (condition.getter) return printGetter(condition, members);
  if (helper) return `(${helper} ${subject} "${tag}")`;
  return `(${operator} ${parts.map((part) => printCondition(part, subject, members)).join(' ')})`;
}

/** Prints each tag on a line of its own, and notes the line in each link. */
function print(block, subject, lines, members) {
  const { alias, isUnless, links, otherwise } = block;
  const name = `v${lines.length}`;
  const own = alias === 'subject' ? name : subject;
  if (alias) {
    const value =
      alias === 'subject' ? subject : printCondition(links[0].condition, subject, members);
    lines.push(`{{#let ${value} as |${name}|}}`);
  }

  const printBranch = (branch) => {
    lines.push('<p>');
    if (branch) print(branch, own, lines, members);
    lines.push('</p>');
  };
  for (const [index, link] of links.entries()) {
    const isAliased = alias === 'condition' && index === 0;
    const opening = index > 0 ? 'else if' : `#${isUnless ? 'unless' : 'if'}`;
    link.line = lines.push(
      `{{${opening} ${isAliased ? name : printCondition(link.condition, own, members)}}}`,
    );
    printBranch(link.branch);
  }
  if (otherwise !== undefined) {
    lines.push('{{else}}');
    printBranch(otherwise);
  }
  lines.push(`{{/${isUnless ? 'unless' : 'if'}}}`, ...(alias ? ['{{/let}}'] : []));
  return lines;
}

function isTrue({ helper, tag, flag, name, operator, parts }, world) {
  if (flag) return world.args[flag];
  if (name) return world[name];
  if (helper) return (world.args.s === tag) !== (helper === 'not-eq');
  if (operator === 'not') return !isTrue(parts[0], world);
  return parts[operator === 'and' ? 'every' : 'some']((part) => isTrue(part, world));
}

export const takes = (block, link, world) =>
  isTrue(link.condition, world) !== (block.isUnless && link === block.links[0]);

/** Calls `note` with each block that is reached, and the link that it takes. */
function render(block, world, note) {
  const link = block.links.find((one) => takes(block, one, world));
  note(block, link);
  const branch = link ? link.branch : block.otherwise;
  if (branch) render(branch, world, note);
}

/** The tests and flags of a condition. Only with `inGetters` are those of its getters among them. */
export const leavesOf = (condition, inGetters = true) => {
  if (condition.getter) return inGetters ? leavesOf(condition.getter) : [];
  return condition.parts?.flatMap((part) => leavesOf(part, inGetters)) ?? [condition];
};

/**
 * Each has a template and the members of its class. `worldsOf` gives an instance for a tag under each
 * setting of the flags, and `visits` has each block that one of those reaches, for `tags` and `new`.
 */
export function randomTemplates(tags, count) {
  return fc.sample(grammar(tags).body, { seed: SEED, numRuns: count }).map((sample) => {
    const tree = JSON.parse(JSON.stringify(sample));
    const members = [...MEMBERS];
    const template = print(tree, '@s', [], members).join('\n');

    const Class = new Function(`return class { ${members.join('\n')} }`)();
    const worldsOf = (s) =>
      SETTINGS.map((flags) => Object.assign(new Class(), { args: { s, ...flags } }));
    const visits = [];
    for (const tag of [...tags, 'new']) {
      for (const world of worldsOf(tag))
        render(tree, world, (block, link) => visits.push({ tag, block, link }));
    }
    return { template, members: members.join('\n'), worldsOf, visits };
  });
}

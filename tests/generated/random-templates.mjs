// Random templates with random getters, which are run by code that shares nothing with the judge. A
// template is a tree here, which is both printed and run. Its getters are run as they are printed.

import fc from 'fast-check';
import ts from 'typescript';

import { EMBER } from './unions.mjs';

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

// Ways to write the body of a getter that gives a value.
const BODIES = [
  (value) => `return ${value};`,
  (value) => `const it = ${value}; return it;`,
  (value) => `let it = ${value}; return it ?? false;`,
  (value) => `return Boolean(${value});`,
  (value) => `return (${value}) ? true : false;`,
  (value) => `if (${value}) return true; return false;`,
  (value) => `if (!(${value})) { return false; } else { return true; }`,
];
const MEMBERS = [
  'T = T;',
  'get s() { return this.args.s; }',
  'is(one, tag) { return one === tag; }',
];

/** `script` has the kind of union, and the members of the class so far. */
function define({ members }, memberNamed) {
  const name = `is${members.length}`;
  members.push(memberNamed(name));
  return `this.${name}`;
}

function printScript(condition, script) {
  const { helper, flag, operator, parts, spelling } = condition;
  if (flag) return `this.args.${flag}`;
  if (condition.getter) return printGetter(condition, script);
  if (helper) {
    condition.isUnreadable = spelling % 11 === 10;
    const readable = script.union.inScript(condition, (member) => define(script, member));
    const test = condition.isUnreadable ? `[${readable}].every(Boolean)` : readable;
    return helper === 'not-eq' ? `!(${test})` : test;
  }

  const [first, second] = parts.map((part) => `(${printScript(part, script)})`);
  if (operator === 'not') return `!${first}`;
  if (first.length % 3 > 0) return `${first} ${operator === 'and' ? '&&' : '||'} ${second}`;
  return operator === 'and' ? `${first} ? ${second} : false` : `${first} ? true : ${second}`;
}

function printGetter(condition, script) {
  const { getter, spelling } = condition;
  const body = BODIES[spelling % BODIES.length](printScript(getter, script));
  let path = define(script, (name) => `get ${name}(): boolean { ${body} }`);
  if (spelling % 5 === 0)
    path = define(script, (name) => `@reads('${path.slice(5)}') declare ${name}: boolean;`);
  condition.name = path.slice(5);
  return path;
}

function printCondition(condition, subject, script) {
  const { helper, flag, operator, parts } = condition;
  if (flag) return `@${flag}`;
  if (condition.getter) return printGetter(condition, script);
  if (helper) return script.union.inTemplate(condition, subject);
  return `(${operator} ${parts.map((part) => printCondition(part, subject, script)).join(' ')})`;
}

/** Prints each tag on a line of its own, and notes the line in each link. */
function print(block, subject, lines, script) {
  const { alias, isUnless, links, otherwise } = block;
  const name = `v${lines.length}`;
  const own = alias === 'subject' ? name : subject;
  if (alias) {
    const value =
      alias === 'subject' ? subject : printCondition(links[0].condition, subject, script);
    lines.push(`{{#let ${value} as |${name}|}}`);
  }

  const printBranch = (branch) => {
    lines.push('<p>');
    if (branch) print(branch, own, lines, script);
    lines.push('</p>');
  };
  for (const [index, link] of links.entries()) {
    const isAliased = alias === 'condition' && index === 0;
    const opening = index > 0 ? 'else if' : `#${isUnless ? 'unless' : 'if'}`;
    link.line = lines.push(
      `{{${opening} ${isAliased ? name : printCondition(link.condition, own, script)}}}`,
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
  if (helper) return (world.tag === tag) !== (helper === 'not-eq');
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

/** The exports of some TypeScript, which is given these values. */
function evaluate(code, values = {}) {
  const options = { module: 'commonjs', target: 'es2022', experimentalDecorators: true };
  const exports = {};
  new Function('exports', ...Object.keys(values), ts.transpile(code, options))(
    exports,
    ...Object.values(values),
  );
  return exports;
}

/**
 * Each has a template and the members of its class. `worldsOf` gives an instance for a tag under each
 * setting of the flags, and `visits` has each block that one of those reaches, for `tags` and `new`.
 */
export function randomTemplates(union, tags, count) {
  const T = evaluate(union.declare([...tags, 'new']));

  return fc.sample(grammar(tags).body, { seed: SEED, numRuns: count }).map((sample) => {
    const tree = JSON.parse(JSON.stringify(sample));
    const script = { union, members: [...MEMBERS] };
    const template = print(tree, '@s', [], script).join('\n');
    const members = script.members.join('\n');

    const { Class } = evaluate(`export class Class { ${members} }`, { T, ...EMBER.values });
    const worldsOf = (tag) =>
      SETTINGS.map((flags) =>
        Object.assign(new Class(), { tag, args: { s: union.valueOf(tag, T), ...flags } }),
      );
    const visits = [];
    for (const tag of [...tags, 'new']) {
      for (const world of worldsOf(tag))
        render(tree, world, (block, link) => visits.push({ tag, block, link }));
    }
    return { template, members, tags: tagsIn(tree), worldsOf, visits };
  });
}

function tagsIn({ links, otherwise }) {
  const inside = [...links.map(({ branch }) => branch), otherwise].filter(Boolean).flatMap(tagsIn);
  return [
    ...links.flatMap(({ condition }) => leavesOf(condition)).map(({ tag }) => tag),
    ...inside,
  ];
}

// @ts-check
// `ember-variants check` beside the app's own Glint, each as a whole process.

import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

import { commit, component, createApp, FULL_TYPES } from '../tests/node/check/harness.mjs';
import { BIN } from '../tests/support/paths.mjs';
import { median } from './table.mjs';

/** @typedef {{ seconds: number, megabytes: number }} Usage */

const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.log("maxRSS",process.resourceUsage().maxRSS))';

/**
 * Each component has a little markup, a getter as a condition and a built name. Every fifth has a complete chain of
 * `eq` over its own union.
 * @type {(count: number, isLoose: boolean) => Record<string, string>}
 */
function components(count, isLoose) {
  const files = Array.from({ length: count }, (_, index) => {
    const tags = Array.from({ length: 3 + (index % 4) }, (_, tag) => `c${index}t${tag}`);
    const chain = `${tags.map((tag, at) => `{{${at ? 'else ' : '#'}if (eq @item.type "${tag}")}}\n  <b>${tag}</b>\n`).join('')}{{/if}}`;

    return component(`components/c${index}`, isLoose, {
      args: `title: string; rows: { id: number; name: string }[]; item: ${tags.map((tag) => `{ type: '${tag}' }`).join(' | ')}`,
      members: 'get isLong() { return this.args.rows.length > 9; }',
      template: `<h2 class="title {{if this.isLong 'is-long'}}">{{@title}}</h2>
<ul class="rows-{{@item.type}}">
  {{#each @rows key="id" as |row|}}
    <li data-id={{row.id}}>{{row.name}}</li>
  {{/each}}
</ul>
${index % 5 ? '{{@item.type}}' : chain}`,
    });
  });
  return Object.assign({}, ...files);
}

/**
 * A service whose methods each call two others, and 20 components whose condition is a getter that
 * calls one of them. The first component also has a chain, so that `--since` has something to find.
 * @type {(methods: number) => Record<string, string>}
 */
function service(methods) {
  const bodies = Array.from({ length: methods }, (_, n) => {
    const [a, b] = [2 * n + 1, 2 * n + 2].map((next) => `this.m${next % methods}(step + 1)`);
    return `  m${n}(step: number): number { return step > 9 ? 0 : ${a} + ${b}; }`;
  });
  const users = Array.from({ length: 20 }, (_, n) =>
    component(`components/user${n}`, false, {
      types: "import type Service from '../service';",
      args: 'service: Service',
      members: `get isBusy() { return this.args.service.m${n}(0) > 1; }`,
      template: '{{#if this.isBusy}}Busy{{/if}}',
    }),
  );
  const text = `export default class Service {\n${bodies.join('\n')}\n}\n`;
  return Object.assign({ 'service.ts': text }, components(1, false), ...users);
}

/** @type {(cwd: string, args: string[], expected: RegExp) => Usage} */
function usageOf(cwd, args, expected) {
  const start = performance.now();
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    ['--max-old-space-size=8192', '--import', REPORT_MEMORY, ...args],
    { cwd, encoding: 'utf8', maxBuffer: Infinity },
  );
  const seconds = (performance.now() - start) / 1000;

  if (status === 2 || !expected.test(stderr + stdout))
    throw new Error(`${args.join(' ')} gave: ${(stderr + stdout).slice(-500)}`);
  return { seconds, megabytes: Number(/maxRSS (\d+)/.exec(stdout)?.[1]) / 1024 };
}

/**
 * Measures while the first component's union has one more member.
 * @type {(folder: string, measure: () => Usage) => Usage}
 */
function withNewMember(folder, measure) {
  const file =
    ['ts', 'gts'].map((end) => `${folder}/components/c0.${end}`).find(fs.existsSync) ?? '';
  const text = fs.readFileSync(file, 'utf8');
  fs.writeFileSync(file, text.replace('item: ', "item: { type: 'new' } | "));
  const usage = measure();
  fs.writeFileSync(file, text);
  return usage;
}

/** @type {(checker: string, bin: string, count: number) => (string | number)[]} */
function compare(checker, bin, count) {
  const rounds = Array.from({ length: count > 1000 ? 1 : 3 }, () => {
    const { folder } = createApp(
      checker,
      'bench',
      components(count, checker.endsWith('.hbs')),
      FULL_TYPES,
    );
    commit(folder);
    return [
      usageOf(folder, [path.join(folder, '../node_modules/.bin', bin)], /^maxRSS/),
      usageOf(folder, [BIN, 'check'], new RegExp(`${count / 5} fixable`)),
      withNewMember(folder, () =>
        usageOf(folder, [BIN, 'check', '--since', 'main'], /^1 problem and 1 note since main/m),
      ),
      usageOf(folder, [BIN, 'check', '--fix'], new RegExp(`Guarded ${count / 5} chains`)),
    ];
  });

  /** @type {(index: number, key: keyof Usage) => number} */
  const typical = (index, key) => median(rounds.map((round) => round[index]?.[key] ?? NaN));
  /** @type {(index: number, key: keyof Usage) => string} */
  const ratio = (index, key) => (typical(index, key) / typical(0, key)).toFixed(2);

  return [
    `${checker}, ${count.toLocaleString('en-US')}`,
    `${typical(0, 'seconds').toFixed(1)} s, ${typical(0, 'megabytes').toFixed(0)} MB`,
    ...[1, 2, 3].map((index) => `${ratio(index, 'seconds')}, ${ratio(index, 'megabytes')}`),
  ];
}

/** @type {() => (string | number)[][]} */
function compareServices() {
  const sizes = [40, 400, 4000];
  const seconds = sizes.map((methods) => {
    const { folder } = createApp('Glint 2', 'bench', service(methods), FULL_TYPES);
    commit(folder);
    const measure = () =>
      usageOf(folder, [BIN, 'check', '--since', 'main'], /^1 problem and 1 note since main/m);
    return median(Array.from({ length: 3 }, () => withNewMember(folder, measure).seconds));
  });
  return seconds.map((own, index) => [
    sizes[index]?.toLocaleString('en-US') ?? '',
    `${own.toFixed(1)} s`,
    index > 0 ? (own / (seconds[index - 1] ?? NaN)).toFixed(2) : '',
  ]);
}

/** @type {() => Promise<import('./table.mjs').Table[]>} */
export async function measureCheck() {
  return [
    [
      ['Templates', 'Glint', '`check`', '`--since`', '`--fix`'],
      ...[500, 5000].map((count) => compare('Glint 1 .hbs', 'glint', count)),
      ...[500, 5000].map((count) => compare('Glint 2', 'ember-tsc', count)),
    ],
    [['Methods', '`--since`', 'Against the row above'], ...compareServices()],
  ];
}

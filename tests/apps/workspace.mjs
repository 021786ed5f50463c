// A workspace whose app has a union from each place that git does not watch: an SDK, a generator, the
// build of a package, and a submodule. Under npm the app is at the top. Under pnpm it has a folder, and
// Turborepo builds the package. After a change to a manifest, run `npm run locks`.

import fs from 'node:fs';
import path from 'node:path';

import { ROOT } from '../support/paths.mjs';
import { TOOLCHAINS, VOLAR } from '../support/toolchains.mjs';

const manifestOf = (folder) =>
  JSON.parse(fs.readFileSync(path.join(ROOT, folder, 'package.json'), 'utf8'));
const { dependencies } = manifestOf('.');
const json = (value) => `${JSON.stringify(value, null, 2)}\n`;

export const WORKSPACES = { 'workspace-npm': 'npm', 'workspace-pnpm': 'pnpm' };

export const appFolderFor = (manager) => (manager === 'pnpm' ? 'shop' : '.');

export function manifestsFor(manager) {
  const isPnpm = manager === 'pnpm';
  const app = {
    name: 'shop',
    private: true,
    scripts: {
      generate: 'graphql-codegen',
      ...(!isPnpm && { 'build:packages': 'tsc --project packages/plans' }),
    },
    devDependencies: {
      // With our own dependencies in the lock file, installing the addon resolves nothing.
      ...dependencies,
      ...TOOLCHAINS.glint2.dependencies,
      '@graphql-codegen/cli': '6.3.1',
      '@graphql-codegen/typescript': '5.0.8',
      '@shop/plans': isPnpm ? 'workspace:*' : '*',
      '@types/node': '20.19.43',
      graphql: '16.15.0',
      stripe: '22.6.2',
    },
  };
  const plans = { name: '@shop/plans', version: '1.0.0', types: 'dist/index.d.ts' };
  if (!isPnpm) {
    return {
      'package.json': json({ ...app, workspaces: ['packages/*'], overrides: VOLAR }),
      'packages/plans/package.json': json(plans),
    };
  }

  const { typescript } = TOOLCHAINS.glint2.dependencies;
  const overrides = Object.entries(VOLAR).map(([name, version]) => `  "${name}": ${version}\n`);
  return {
    'package.json': json({
      name: 'top',
      private: true,
      packageManager: `pnpm@${manifestOf('node_modules/pnpm').version}`,
      scripts: {
        generate: 'pnpm --filter shop run generate',
        'build:packages': 'turbo run build',
      },
      devDependencies: { turbo: '2.11.14' },
    }),
    'shop/package.json': json(app),
    'packages/plans/package.json': json({
      ...plans,
      scripts: { build: 'tsc' },
      devDependencies: { typescript },
    }),
    'pnpm-workspace.yaml': `packages:\n  - shop\n  - packages/*\noverrides:\n${overrides.join('')}`,
  };
}

const COMPILER_OPTIONS = {
  strict: true,
  skipLibCheck: true,
  target: 'es2022',
  module: 'esnext',
  moduleResolution: 'bundler',
};

export const component = (imports, args, template) => `import { eq } from '@ember/helper';
import type { TOC } from '@ember/component/template-only';
${imports}

export default <template>
  ${template}
</template> satisfies TOC<{ Args: { ${args} } }>;
`;

// All that a dispute can be in stripe 22.6.2, but for "lost".
const NOT_LOST = [
  'needs_response',
  'prevented',
  'under_review',
  'warning_closed',
  'warning_needs_response',
  'warning_under_review',
  'won',
].map((status) => `if (eq @dispute.status "${status}")}}${status}`);

/** The config of the app, which leaves its folder for its base and for the submodule. */
export function configAt(folder) {
  const top = path.relative(folder, '.') || '.';
  return json({
    extends: `${top}/tsconfig.base.json`,
    compilerOptions: {
      types: ['ember-source/types', '@glint/ember-tsc/types'],
      paths: { tiers: [`${top}/tiers/index.ts`] },
    },
    include: ['app'],
  });
}

export function sourcesFor(manager) {
  const folder = appFolderFor(manager);
  const app = Object.entries({ ...APP, 'tsconfig.json': configAt(folder) });
  return { ...TOP, ...Object.fromEntries(app.map(([name, text]) => [`${folder}/${name}`, text])) };
}

const APP = {
  'app/dispute.gts': component(
    "import type Stripe from 'stripe';",
    'dispute: Stripe.Dispute',
    `{{#${NOT_LOST.join('{{else ')}{{else}}You lost this dispute{{/if}}`,
  ),

  'codegen.json': json({
    schema: 'schema.graphql',
    generates: {
      'app/generated/graphql.ts': { plugins: ['typescript'] },
      'app/generated/open.ts': { plugins: ['typescript'], config: { futureProofUnions: true } },
    },
  }),
  'schema.graphql': `type Mention { by: String! }
type Reminder { due: String! }
union Notice = Mention | Reminder
type Query { notices: [Notice!]! }
`,
  'app/notice.gts': component(
    "import type { Notice } from './generated/graphql';",
    'notice: Notice',
    '{{#if (eq @notice.__typename "Mention")}}A mention{{else}}A reminder is due{{/if}}',
  ),

  'app/plan.gts': component(
    "import type { Plan } from '@shop/plans';",
    'plan: Plan',
    '{{#if (eq @plan "pro")}}Billed monthly{{else}}Free forever{{/if}}',
  ),

  // An argument of a class and an item of a list each lose their type in a set-up of their own. The
  // second chain is an old gap.
  'app/tiers.gts': `import { eq } from '@ember/helper';
import Component from '@glimmer/component';
import type { Tier } from 'tiers';

export default class extends Component<{ Args: { tiers: Tier[]; ranks: (1 | 2 | 3)[] } }> {
  <template>
    {{#each @tiers as |tier|}}{{if (eq tier "gold") "Gold" "Silver"}}{{/each}}
    {{#each @ranks as |rank|}}{{if (eq rank 1) "First" (if (eq rank 2) "Second")}}{{/each}}
  </template>
}
`,
};

export const SUBMODULE = { 'index.ts': "export type Tier = 'gold' | 'silver';\n" };

const TOP = {
  '.gitignore': 'node_modules\ndist\ngenerated\n.turbo\n',
  'tsconfig.base.json': json({ compilerOptions: COMPILER_OPTIONS }),

  // The source is no input, so a cache that the two trees share would give both the same build.
  'turbo.json': json({
    noUpdateNotifier: true,
    tasks: { build: { inputs: ['tsconfig.json'], outputs: ['dist/**'] } },
  }),
  'packages/plans/tsconfig.json': json({
    compilerOptions: {
      ...COMPILER_OPTIONS,
      declaration: true,
      rootDir: 'src',
      outDir: 'dist',
      types: [],
    },
  }),
  'packages/plans/src/index.ts': "export type Plan = 'free' | 'pro';\n",
};

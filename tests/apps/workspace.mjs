// A workspace whose app has a union from each place that git does not watch: an SDK, a generator, and
// the build of a package. After a change to a manifest, run `npm run locks`.

import fs from 'node:fs';
import path from 'node:path';

import { ROOT } from '../support/paths.mjs';
import { TOOLCHAINS, VOLAR } from '../support/toolchains.mjs';

const { dependencies } = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'));
const json = (value) => `${JSON.stringify(value, null, 2)}\n`;

export const WORKSPACES = { 'workspace-npm': 'npm', 'workspace-pnpm': 'pnpm' };

export function manifestsFor(manager) {
  const isPnpm = manager === 'pnpm';
  const app = {
    name: 'shop',
    private: true,
    scripts: {
      generate: 'graphql-codegen',
      'build:packages': 'tsc --project packages/plans',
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
    ...(!isPnpm && { workspaces: ['packages/*'], overrides: VOLAR }),
  };
  const overrides = Object.entries(VOLAR).map(([name, version]) => `  "${name}": ${version}\n`);
  return {
    'package.json': json(app),
    'packages/plans/package.json': json({
      name: '@shop/plans',
      version: '1.0.0',
      types: 'dist/index.d.ts',
    }),
    ...(isPnpm && {
      'pnpm-workspace.yaml': `packages:\n  - packages/*\noverrides:\n${overrides.join('')}`,
    }),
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

export const SOURCES = {
  '.gitignore': 'node_modules\ndist\napp/generated\n',
  'tsconfig.json': json({
    compilerOptions: {
      ...COMPILER_OPTIONS,
      types: ['ember-source/types', '@glint/ember-tsc/types'],
    },
    include: ['app'],
  }),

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
  'app/plan.gts': component(
    "import type { Plan } from '@shop/plans';",
    'plan: Plan',
    '{{#if (eq @plan "pro")}}Billed monthly{{else}}Free forever{{/if}}',
  ),
};

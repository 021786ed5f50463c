// Glint 1 gives TypeScript a.gts as a.ts, and puts a.hbs into the script beside it.

import { createRequire } from 'node:module';
import path from 'node:path';

import type { Adapter, RewriteModule, TypeScript } from './adapter.mjs';

interface Config {
  environment: {
    getConfiguredFileExtensions(): string[];
    isTemplate(file: string): boolean;
    isScript(file: string): boolean;
    moduleMayHaveEmbeddedTemplates(file: string, contents: string): boolean;
  };
  getSynthesizedScriptPathForTS(file: string): string;
}

interface Documents {
  getCandidateDocumentPaths(file: string): string[];
  getCompanionDocumentPath(file: string): string | undefined;
}

/** `entry` is the package's main file. It throws if tsconfig.json names no environment. */
export function glint1(ts: TypeScript, entry: string, root: string): Adapter {
  const load = createRequire(entry);
  const config: Config = load(entry).loadConfig(root);
  const documents: Documents = new (load('./common/document-cache.js').default)(config);
  const rewriteModule: RewriteModule = load('./transform/index.js').rewriteModule;
  const { environment } = config;

  const onDisk = (name: string): string | undefined =>
    documents.getCandidateDocumentPaths(name).find(ts.sys.fileExists);
  const asScript = (file: string): string => config.getSynthesizedScriptPathForTS(file);

  return {
    extensions: environment.getConfiguredFileExtensions(),
    scriptFor: (file) =>
      asScript((environment.isTemplate(file) && documents.getCompanionDocumentPath(file)) || file),
    resolve: (name) => (onDisk(name) ? name : undefined),
    specifier: (text) => (/\.g[jt]s$/.test(text) ? asScript(text) : text),

    sourcesOf(name) {
      if (!environment.isScript(name) || name.endsWith('.d.ts')) return undefined;

      const script = onDisk(name);
      const template = script
        ? documents.getCompanionDocumentPath(name)
        : name.slice(0, -path.extname(name).length) + '.hbs';
      return { script: script ?? name, template };
    },

    rewrite: (input) =>
      input.template ||
      environment.moduleMayHaveEmbeddedTemplates(input.script.filename, input.script.contents)
        ? rewriteModule(ts, input, environment)
        : null,
  };
}

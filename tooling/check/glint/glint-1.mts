// Glint 1 gives TypeScript a.gts as a.ts, and puts a.hbs into the script beside it.

import path from 'node:path';

import type { Disk } from '../files/disk.mjs';
import type { Adapter, Environment } from './adapter.mjs';

interface Candidate {
  path: string;
  deferTo: string[];
}

export interface Config1 {
  checkStandaloneTemplates: boolean;
  getSynthesizedScriptPathForTS(file: string): string;
  environment: Environment & {
    typedScriptExtensions: string[];
    untypedScriptExtensions: string[];
    getStandaloneTemplateConfig(): unknown;
    getPossibleScriptPaths(template: string): Candidate[];
    getPossibleTemplatePaths(script: string): Candidate[];
    isScript(file: string): boolean;
    moduleMayHaveEmbeddedTemplates(file: string, contents: string): boolean;
  };
}

export function glint1(config: Config1): Adapter {
  const { environment } = config;
  const kinds = [environment.typedScriptExtensions, environment.untypedScriptExtensions];
  const asScript = (file: string): string => config.getSynthesizedScriptPathForTS(file);
  const isLoose = (file: string): boolean =>
    file.endsWith('.hbs') && environment.getStandaloneTemplateConfig() !== undefined;

  function fileFor(disk: Disk, name: string): string | undefined {
    const extension = path.extname(name);
    const stem = name.slice(0, name.length - extension.length);
    const alike = kinds.find((kind) => kind.includes(extension)) ?? [extension];
    return alike.map((one) => stem + one).find(disk.isFile);
  }

  function companionAmong(disk: Disk, candidates: Candidate[]): string | undefined {
    const exists = (name: string): boolean => fileFor(disk, name) !== undefined;
    return candidates.find(({ path, deferTo }) => exists(path) && !deferTo.some(exists))?.path;
  }

  const backingOf = (disk: Disk, template: string): string | undefined =>
    companionAmong(disk, environment.getPossibleScriptPaths(template));

  return {
    fileFor,
    reads: (file) => isLoose(file) || environment.isScript(file),
    specifier: (text) => (/\.g[jt]s$/.test(text) ? asScript(text) : text),
    mayEmbed: ({ filename, contents }) =>
      environment.moduleMayHaveEmbeddedTemplates(filename, contents),

    scriptFor(disk, file) {
      if (isLoose(file)) return backingOf(disk, file) ?? asScript(file);
      return file.endsWith('.hbs') ? file : asScript(file);
    },

    sourcesOf(disk, name) {
      if (!environment.isScript(name) || name.endsWith('.d.ts')) return undefined;

      const script = fileFor(disk, name);
      if (script)
        return {
          script,
          template: companionAmong(disk, environment.getPossibleTemplatePaths(name)),
        };

      const template = name.replace(/\.\w+$/, '.hbs');
      return disk.isFile(template) ? { script: name, template } : undefined;
    },

    whySkipped(disk, file, template) {
      if (/\.g[jt]s$/.test(file) && template.startsWith('<') && template.includes('`'))
        return 'Glint 1 stops reading a <template> at a backtick';
      return isLoose(file) && !config.checkStandaloneTemplates && !backingOf(disk, file)
        ? 'it has no script, and checkStandaloneTemplates is off'
        : undefined;
    },
  };
}

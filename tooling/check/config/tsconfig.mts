// Finds and reads a tsconfig.json.

import type TS from 'typescript';

import { CannotCheck } from '../cannot-check.mjs';
import { namesIn, type Disk } from '../files/disk.mjs';
import { findUp, folderOf, isTemplateFile, shown } from '../files/paths.mjs';
import type { TypeScript } from './typescript.mjs';

export interface Config {
  file: string;
  options: TS.CompilerOptions;
  /** The scripts that it takes in, under the names that TypeScript is to know them by. */
  scripts: string[];
  /** The template files that it takes in, whether or not Glint reads them. */
  templateFiles: string[];
  /** The configs that it refers to. */
  references: string[];
  /** Its `glint` key, over those of the configs that it extends. */
  glint: Record<string, unknown>;
  /** What `tsc` would refuse. Glint 1 lets these pass. */
  faults: TS.Diagnostic[];
}

interface Sources {
  /** Where the config and its bases are read from. */
  settings: Disk;
  /** Where its `include` is looked for. */
  files: Disk;
  scriptFor?: (file: string) => string;
}

type MatchFiles = (
  folder: string,
  extensions: readonly string[],
  excludes: readonly string[] | undefined,
  includes: readonly string[],
  isCaseSensitive: boolean,
  currentFolder: string,
  depth: number | undefined,
  entriesOf: (folder: string) => { files: string[]; directories: string[] },
  realPath: (file: string) => string,
) => string[];

const NAMES = ['tsconfig.json', 'jsconfig.json'];
const BROKEN_BASE = [5083, 6053, 18000];
const NO_INPUTS = [18002, 18003];

export function configIn(disk: Disk, folder: string): string | undefined {
  return NAMES.map((name) => `${folder}/${name}`).find(disk.isFile);
}

/** In a folder and above it. The nearest is first. */
export function configsAbove(folder: string): string[] {
  return findUp(folder, NAMES);
}

/** The first on each way down from a folder, which follows no link. */
export function configsBelow(disk: Disk, folder: string): string[] {
  return [...(disk.list(folder) ?? [])]
    .filter(([name, kind]) => kind === 'folder' && !/^(\.|node_modules$)/.test(name))
    .map(([name]) => `${folder}/${name}`)
    .filter((one) => folderOf(disk.realPath(one)) === disk.realPath(folder))
    .flatMap((one) => configIn(disk, one) ?? configsBelow(disk, one));
}

export function readConfig(ts: TypeScript, file: string, sources: Sources): Config {
  const { settings, files, scriptFor = (name: string) => name } = sources;
  const { error } = ts.readConfigFile(file, settings.read);
  if (error) throw refusal(ts, `${shown(file)} does not parse`, error);

  const found: string[] = [];
  const source = ts.readJsonConfigFile(file, settings.read);
  const root = folderOf(file);
  const host: TS.ParseConfigHost & TS.ModuleResolutionHost = {
    realpath: settings.realPath,
    useCaseSensitiveFileNames: ts.sys.useCaseSensitiveFileNames,
    fileExists: settings.isFile,
    readFile: settings.read,
    readDirectory(folder, extensions, ...filters) {
      const all = [...extensions, '.hbs', '.gts', '.gjs'];
      const matched = matchFiles(ts, files, folder, all, ...filters);
      for (const one of matched) found.push(one);
      return matched.map(scriptFor).filter((name) => extensions.some((end) => name.endsWith(end)));
    },
  };
  const noOutput = { noEmit: true, emitDeclarationOnly: false };
  const parsed = ts.parseJsonSourceFileConfigFileContent(source, host, root, noOutput, file);

  const broken = parsed.errors.find(({ code }) => BROKEN_BASE.includes(code));
  if (broken) throw refusal(ts, shown(file), broken);

  const chain = [file, ...(source.extendedSourceFiles ?? [])].reverse();
  const keys = chain.map((one) => ts.readConfigFile(one, settings.read).config?.glint);
  return {
    file,
    options: parsed.options,
    scripts: [...new Set(parsed.fileNames.map(scriptFor))],
    templateFiles: [...new Set([...found, ...parsed.fileNames].filter(isTemplateFile))],
    references: (parsed.projectReferences ?? []).map(ts.resolveProjectReferencePath),
    glint: Object.assign({}, ...keys),
    faults: parsed.errors.filter(({ code }) => !NO_INPUTS.includes(code)),
  };
}

export function refusal(ts: TypeScript, lead: string, fault: TS.Diagnostic): CannotCheck {
  const [message] = ts.flattenDiagnosticMessageText(fault.messageText, '\n').split('\n');
  return new CannotCheck(`${lead}: ${message} Mend it, and run this again.`);
}

function matchFiles(
  ts: TypeScript,
  disk: Disk,
  ...[folder, extensions, excludes, includes, depth]: Parameters<
    TS.ParseConfigHost['readDirectory']
  >
): string[] {
  function entriesOf(one: string): { files: string[]; directories: string[] } {
    return { files: namesIn(disk, one, 'file'), directories: namesIn(disk, one, 'folder') };
  }

  // SAFETY: this is what `ts.sys.readDirectory` calls. TypeScript exports it, and leaves it untyped.
  const match = (ts as TypeScript & { matchFiles: MatchFiles }).matchFiles;
  const { useCaseSensitiveFileNames: isCaseSensitive } = ts.sys;
  // prettier-ignore
  return match(folder, extensions, excludes, includes, isCaseSensitive, folder, depth, entriesOf, disk.realPath);
}

/** Whether a config has `node16`, `nodenext` or one between them. */
export function resolvesAsNode({ ModuleKind }: TypeScript, { options }: Config): boolean {
  const { module = ModuleKind.ESNext } = options;
  return module >= ModuleKind.Node16 && module <= ModuleKind.NodeNext;
}

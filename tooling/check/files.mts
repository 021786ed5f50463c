// The app's files, with edits that are in memory until they are saved.

import fs from 'node:fs';
import path from 'node:path';

const BOM = '\ufeff';

/** As TypeScript spells a path. */
export function slashed(file: string): string {
  return file.replaceAll(path.sep, '/');
}

/** As the user is shown a path. */
export function shown(file: string): string {
  return slashed(path.relative(process.cwd(), file));
}

export class Files {
  readonly #read: (file: string) => string | undefined;
  readonly #originals = new Map<string, string | undefined>();
  readonly #edited = new Map<string, string>();

  /** `read` decodes a file, and drops its byte-order mark. */
  constructor(read: (file: string) => string | undefined) {
    this.#read = read;
  }

  text(file: string): string {
    return this.#edited.get(file) ?? this.#original(file);
  }

  /** With one kind of line end. Given another, Glint's offsets are off. */
  textForGlint(file: string): string {
    return this.text(file).replaceAll('\r\n', '\n');
  }

  edit(file: string, text: string): void {
    if (text === this.#original(file)) this.#edited.delete(file);
    else this.#edited.set(file, text);
  }

  get edited(): string[] {
    return [...this.#edited.keys()];
  }

  /** Whether the file can be written back without loss: it is UTF-8, and is as it was when read. */
  isIntact(file: string): boolean {
    const bytes = fs.readFileSync(file);
    return ['', BOM].some((mark) => bytes.equals(Buffer.from(mark + this.#original(file))));
  }

  /** Writes beside the file and then renames, so that it is never half written. */
  save(file: string): void {
    if (!this.isIntact(file)) throw new Error('it changed while it was being checked');

    const target = fs.realpathSync(file);
    const draft = `${target}.${process.pid}.tmp`;
    const mark = fs.readFileSync(target, 'utf8').startsWith(BOM) ? BOM : '';
    try {
      fs.accessSync(target, fs.constants.W_OK);
      fs.writeFileSync(draft, mark + this.text(file));
      fs.chmodSync(draft, fs.statSync(target).mode);
      fs.renameSync(draft, target);
    } finally {
      fs.rmSync(draft, { force: true });
    }
  }

  #original(file: string): string {
    if (!this.#originals.has(file)) this.#originals.set(file, this.#read(file));
    return this.#originals.get(file) ?? '';
  }
}

/** The line and column of an offset, both from 1. */
export function positionIn(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split('\n');
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

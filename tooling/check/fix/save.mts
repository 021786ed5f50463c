// Writes a file, and keeps its byte-order mark, its mode, its owner and its links.

import fs from 'node:fs';

const BOM = '\ufeff';
const ANY_WRITE = 0o222;

/** Whether a file can be written back without loss: it is UTF-8, and is as it was when read. */
export function isIntact(file: string, original: string): boolean {
  const bytes = fs.readFileSync(file);
  return ['', BOM].some((mark) => bytes.equals(Buffer.from(mark + original)));
}

export function save(file: string, original: string, text: string): void {
  if (!isIntact(file, original)) throw new Error('it changed while it was being checked');

  const target = fs.realpathSync(file);
  const stats = fs.statSync(target);
  // The system lets root write to any file, but one with no write bit is meant to stay as it is.
  if ((stats.mode & ANY_WRITE) === 0) throw new Error('it is read-only');
  fs.accessSync(target, fs.constants.W_OK);

  const contents = (fs.readFileSync(target, 'utf8').startsWith(BOM) ? BOM : '') + text;
  if (stats.nlink > 1 || !replace(target, stats, contents)) fs.writeFileSync(target, contents);
}

/** Writes beside the file and renames, so that it is never half written, if we may do all of that. */
function replace(target: string, { mode, uid, gid }: fs.Stats, contents: string): boolean {
  const draft = `${target}.${process.pid}.tmp`;
  try {
    fs.writeFileSync(draft, contents);
    fs.chownSync(draft, uid, gid);
    fs.chmodSync(draft, mode);
    fs.renameSync(draft, target);
    return true;
  } catch (error) {
    if (error instanceof Error && 'code' in error && /^E(PERM|ACCES)$/.test(String(error.code)))
      return false;
    throw error;
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

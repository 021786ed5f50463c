/** A reason that the command cannot do its work. The message names the cause and the cure. */
export class CannotCheck extends Error {}

export function firstLineOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).trim().split('\n')[0] ?? '';
}

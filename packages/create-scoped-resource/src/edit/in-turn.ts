/** Returns the changed source, or undefined when the change cannot be placed. */
export type Edit = (source: string) => string | undefined

export interface EditOptions {
  /** Whether another value under the same key is replaced. Otherwise the edit is not placed. */
  readonly replace?: boolean
  /** What stands above a new property of an object. */
  readonly comment?: string
}

/** One edit that makes all of these, or none. */
export function inTurn(...edits: readonly Edit[]): Edit {
  return (source) =>
    edits.reduce<string | undefined>(
      (text, edit) => (text === undefined ? text : edit(text)),
      source,
    )
}

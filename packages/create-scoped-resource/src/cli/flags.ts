import type { Command, Flag } from '../input/command.js'

export const COMMON_FLAGS: Readonly<Record<string, Flag>> = {
  'dry-run': { type: 'boolean', help: 'Show the changes as diffs and write nothing' },
  force: { type: 'boolean', help: 'Overwrite files that exist with other contents' },
  help: { type: 'boolean', help: 'Show this help' },
}

/** The flags that any of these commands takes. */
export function flagsOf(...commands: readonly Command[]): Record<string, Flag> {
  return Object.assign({}, ...commands.map((command) => command.flags), COMMON_FLAGS)
}

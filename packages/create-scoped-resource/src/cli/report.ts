import { createTwoFilesPatch } from 'diff'
import type { Change, Plan } from '../plan/plan.js'

/** One line for each file, by its path from the app's root. */
export function listChanges(changes: readonly Change[]): string {
  if (changes.length === 0) return 'No file needs a change.\n'
  return changes.map(({ kind, path }) => `  ${kind.padEnd(9)} ${path}\n`).join('')
}

export function showDiffs(changes: readonly Change[]): string {
  return changes.map((change) => `${diff(change)}\n`).join('')
}

/** What is left to the user, ending with the routes and the next command. */
export function showOutcome({ manualEdits, notes, routes, next }: Plan): string {
  const sections = [
    ...manualEdits.map(
      ({ path, byHand }) => `Make this edit by hand in ${path}:\n${indent(byHand)}`,
    ),
    ...notes,
    ...(routes.length > 0 ? [`Routes:\n${indent(routes.join('\n'))}`] : []),
    ...(next.length > 0 ? [`Next:\n${indent(next.join('\n'))}`] : []),
  ]
  return sections.map((section) => `\n${section}\n`).join('')
}

function diff({ path, before, after }: Change): string {
  if (typeof after === 'object') return `Binary file b/${path}\n`
  const from = before === undefined ? '/dev/null' : `a/${path}`
  const patch = createTwoFilesPatch(
    from,
    after === undefined ? '/dev/null' : `b/${path}`,
    before?.toString() ?? '',
    after ?? '',
    undefined,
    undefined,
    {
      context: 3,
    },
  )
  return patch.replace(/^=+\n/, '')
}

function indent(text: string): string {
  return text.trimEnd().replace(/^(?=.)/gm, '  ')
}

import { diff3Merge } from 'node-diff3'
import { type Binding, bindingsOf } from '../syntax/imports.js'
import { parseSource, parseStrictly, span } from '../syntax/parse-source.js'
import { addBinding } from './add-import.js'
import { restyle, styleOf } from './code-style.js'
import { inTurn } from './in-turn.js'
import { removeImports } from './remove.js'

/** Past this, comparing word by word would take seconds. */
const MOST_WORDS = 6000

/**
 * Makes the change from `before` to `after` in a file that may have been edited since `before`.
 * Undefined where both changed the same words.
 */
export function mergeText(own: string, before: string, after: string): string | undefined {
  const lines = (text: string): string[] => text.match(/.*\n|.+/g) ?? []
  const parts = diff3Merge(lines(own), lines(before), lines(after)).map(({ ok, conflict }) => {
    if (!conflict) return ok?.join('') ?? ''
    const [mine, old, theirs] = [conflict.a.join(''), conflict.o.join(''), conflict.b.join('')]
    // Each has added lines at one place, such as a field to the end of a list.
    return old === '' ? theirs + mine : mergeWords(mine, old, theirs)
  })
  return parts.includes(undefined) ? undefined : parts.join('')
}

function mergeWords(...texts: [string, string, string]): string | undefined {
  const [mine = [], old = [], theirs = []] = texts.map(
    (text): string[] => text.match(/\s*(?:\w+|\S)|\s+/g) ?? [],
  )
  if (mine.length + old.length > MOST_WORDS) return undefined
  const regions = diff3Merge(mine, old, theirs)
  const parts = regions.map(({ ok, conflict }) =>
    conflict
      ? conflict.o.length === 0
        ? [...conflict.a, ...conflict.b].join('')
        : undefined
      : ok?.join(''),
  )
  return parts.includes(undefined) ? undefined : parts.join('')
}

/** The same for a module. Its imports are merged by name, however they are laid out. */
export function mergeCode(
  own: string,
  ...texts: [before: string, after: string]
): string | undefined {
  const file = parseSource(own)
  if (!file) return undefined
  const [before = '', after = ''] = texts.map((text) => restyle(text, styleOf(own, file)))
  const [old, next] = [importsOf(before), importsOf(after)]
  const merged = mergeText(
    own,
    before,
    after.slice(0, next.start) + before.slice(old.start, old.end) + after.slice(next.end),
  )
  if (merged === undefined || !parseSource(merged)) return undefined
  const binds = ({ bindings }: Imports, { local }: Binding): boolean =>
    bindings.some((it) => it.local === local)
  const present = importsOf(merged)
  return inTurn(
    ...next.bindings
      .filter((it) => !binds(old, it) && !binds(present, it))
      .map((it) => (text: string) => addBinding(text, it)),
    (text) => removeImports(text, (it, isUsed) => !isUsed && binds(old, it) && !binds(next, it)),
  )(merged)
}

interface Imports {
  readonly start: number
  readonly end: number
  readonly bindings: readonly Binding[]
}

function importsOf(source: string): Imports {
  const nodes = parseStrictly(source).program.body.filter(
    (node) => node.type === 'ImportDeclaration',
  )
  const offsets = nodes.length > 0 ? nodes.flatMap(span) : [0]
  return {
    start: Math.min(...offsets),
    end: Math.max(...offsets),
    bindings: nodes.flatMap(bindingsOf),
  }
}

import type { Node } from '@babel/types'
import { type Binding, bindingsOf, printImports } from '../syntax/imports.js'
import { declarationOf, keyOf, usedNames } from '../syntax/nodes.js'
import { parseSource, span } from '../syntax/parse-source.js'
import { type Splice, splice } from '../syntax/splice.js'
import { isSameModule } from './add-import.js'
import { restyle, styleOf } from './code-style.js'
import { findObjects } from './find-object.js'
import { lineStart, pastTrailer } from './lines.js'

/** Removes the imports that `isGone` picks. It is told whether the file uses each. */
export function removeImports(
  source: string,
  isGone: (binding: Binding, isUsed: boolean) => boolean,
): string | undefined {
  const file = parseSource(source)
  if (!file) return undefined
  const { body } = file.program
  const used = new Set(usedNames(body.filter(({ type }) => type !== 'ImportDeclaration')))
  const splices = body.flatMap((node): Splice[] => {
    const all = node.type === 'ImportDeclaration' ? bindingsOf(node) : []
    const kept = all.filter((binding) => !isGone(binding, used.has(binding.local)))
    if (kept.length === all.length) return []
    if (kept.length === 0) return [cut(source, node)]
    return [[...span(node), restyle(printImports(kept).join('\n'), styleOf(source, file))]]
  })
  return splice(source, ...splices)
}

/** Removes a key from an interface and from a top-level object, wherever it is. */
export function removeMember(
  source: string,
  names: { type?: string; object: string },
  key: string,
): string | undefined {
  const file = parseSource(source)
  if (!file) return undefined
  const members = file.program.body
    .map(declarationOf)
    .flatMap((node): Node[] =>
      node.type === 'TSInterfaceDeclaration' && node.id.name === names.type ? node.body.body : [],
    )
  const properties = findObjects(file, [names.object])?.[0]?.properties ?? []
  const gone = [...members, ...properties].filter((node) => keyOf(node) === key)
  return splice(source, ...gone.map((node) => cut(source, node, true)))
}

/** Removes each `export … from` a module. */
export function removeExports(source: string, from: string): string | undefined {
  const gone = parseSource(source)?.program.body.filter(
    (node) =>
      node.type.startsWith('Export') &&
      'source' in node &&
      node.source &&
      isSameModule(node.source.value, from),
  )
  return gone && splice(source, ...gone.map((node) => cut(source, node)))
}

/** The node with its comma, and its line if nothing else is on it. */
function cut(source: string, node: Node, withComments = false): Splice {
  const comments = (withComments && node.leadingComments) || []
  const own = comments.find(
    (it) => source.slice(lineStart(source, span(it)[0]), span(it)[0]).trim() === '',
  )
  const [start, end] = [span(own ?? node)[0], pastTrailer(source, node)]
  const margin = lineStart(source, start)
  const isAlone = source.slice(margin, start).trim() === '' && /^(\n|$)/.test(source.slice(end))
  return isAlone ? [margin, Math.min(end + 1, source.length), ''] : [start, end, '']
}

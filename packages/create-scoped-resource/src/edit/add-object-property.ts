import { propertyKey } from '../render/literal.js'
import { isSameCode, keyOf } from '../syntax/nodes.js'
import { encloses, parseSource, parseStrictly, span } from '../syntax/parse-source.js'
import { splice } from '../syntax/splice.js'
import { restyle, styleOf } from './code-style.js'
import { findObjects } from './find-object.js'
import type { EditOptions } from './in-turn.js'
import { indentAt } from './lines.js'
import { appendMember, expand, hasComma, innerLines, isOnOneLine } from './members.js'

/** Adds `key: value` to the object at a path, such as `['default', 'scopes']`. */
export function addObjectProperty(
  source: string,
  path: readonly string[],
  key: string,
  value: string,
  options: EditOptions = {},
): string | undefined {
  const file = parseSource(source)
  const objects = file && findObjects(file, path)
  const chain = objects?.map((node) => ({ node, members: node.properties })) ?? []
  const target = chain.at(-1)
  if (!file || !target) return undefined
  const style = styleOf(source, file)
  const property = value === key ? key : `${propertyKey(key)}: ${value.trim()}`
  const line = property.replace(/^(?=.)/gm, '  ')
  const sample = restyle(`const sample = {\n${line}\n}`, style)
  const member = innerLines(sample, style.indent)

  const existing = target.members.findLast((each) => keyOf(each) === key)
  if (existing) {
    const wanted = findObjects(parseStrictly(sample), ['sample'])?.[0]?.properties[0]
    const areProperties = existing.type === 'ObjectProperty' && wanted?.type === 'ObjectProperty'
    if (areProperties && isSameCode(existing.value, wanted.value)) return source
    if (!options.replace) return undefined
    const margin = indentAt(source, span(existing)[0])
    return splice(source, [...span(existing), member.replace(/\n(?=.)/g, `\n${margin}`)])
  }

  // As a formatter would, this also opens up the objects around the one that grows.
  const closed = chain.find(
    (braces) => isOnOneLine(source, braces) && encloses(braces.node, target.node),
  )
  if (closed) {
    return addObjectProperty(expand(source, closed, style.indent, ','), path, key, value, options)
  }
  const added = options.comment ? `${options.comment}\n${member}` : member
  const last = target.members.at(-1)
  if (!last || hasComma(source, last))
    return appendMember(source, target, style.indent, `${added},`)
  const end = span(last)[1]
  return splice(appendMember(source, target, style.indent, added), [end, end, ','])
}

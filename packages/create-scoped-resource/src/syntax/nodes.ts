import type { Node } from '@babel/types'

const LAYOUT_KEYS = new Set([
  'start',
  'end',
  'loc',
  'extra',
  'comments',
  'leadingComments',
  'innerComments',
  'trailingComments',
])

/** The node and all below it, in order, leaving out what `skip` names. */
export function* descendants(
  node: Node,
  skip?: (parent: Node, key: string) => boolean,
): Generator<Node> {
  yield node
  for (const [key, value] of Object.entries(node)) {
    if (typeof value !== 'object' || LAYOUT_KEYS.has(key) || skip?.(node, key)) continue
    for (const child of [value].flat()) if (child?.type) yield* descendants(child, skip)
  }
}

/** Whether two nodes differ in nothing but layout, quotes and comments. */
export function isSameCode(a: Node, b: Node): boolean {
  const essence = (node: Node): string =>
    JSON.stringify(node, (key, value) => (LAYOUT_KEYS.has(key) ? undefined : value))
  return essence(a) === essence(b)
}

/** The text of an identifier or string literal. */
export function nameOf(node: Node | null | undefined): string | undefined {
  if (node?.type === 'Identifier') return node.name
  return node?.type === 'StringLiteral' ? node.value : undefined
}

/** The name of an object's or interface's member. */
export function keyOf(member: Node): string | undefined {
  return 'key' in member && !('computed' in member && member.computed)
    ? nameOf(member.key)
    : undefined
}

/** A top-level statement without its `export`. */
export function declarationOf(statement: Node): Node {
  return (statement.type === 'ExportNamedDeclaration' && statement.declaration) || statement
}

/** The names that a top-level statement binds. */
export function declaredNames(statement: Node): string[] {
  const node =
    statement.type === 'ExportDefaultDeclaration' ? statement.declaration : declarationOf(statement)
  if (node.type === 'ImportDeclaration') return node.specifiers.map(({ local }) => local.name)
  if (node.type === 'VariableDeclaration') {
    return node.declarations.flatMap(({ id }) => nameOf(id) ?? usedNames([id]))
  }
  return 'id' in node && node.id?.type === 'Identifier' ? [node.id.name] : []
}

/** The variables and types that the nodes mention, without the names of properties. */
export function usedNames(nodes: readonly Node[]): string[] {
  const isLabel = (parent: Node, key: string): boolean =>
    parent.type === 'TSQualifiedName'
      ? key === 'right'
      : (key === 'key' || key === 'property') && !('computed' in parent && parent.computed)
  return nodes
    .flatMap((node) => [...descendants(node, isLabel)])
    .flatMap((node) => (node.type === 'Identifier' ? [node.name] : []))
}

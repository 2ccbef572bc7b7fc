import type { Node } from '@babel/types'
import type { Plan } from '../plan/plan.js'
import type { Paths } from '../project/paths.js'
import { descendants, keyOf, nameOf } from '../syntax/nodes.js'
import { parseSource } from '../syntax/parse-source.js'

/** An entry of `tables`. Null is one that is not written out, so that only running it would tell. */
export type Declaration = string | Readonly<Record<string, string | null>> | null

/** The app's `tables`: a variable of that name, or the option of `scopeDatabase` itself. */
export function declaredTables(plan: Plan, paths: Paths): Map<string, Declaration> {
  const tables = [paths.tables, paths.database]
    .flatMap((file) => parseSource(plan.read(file) ?? '') ?? [])
    .flatMap((file) => [...descendants(file)])
    .flatMap((node) => tablesIn(node) ?? [])
    .find((node) => bare(node).type === 'ObjectExpression')
  return new Map(entriesOf(tables).map(([name, node]) => [name, declarationOf(node)]))
}

function tablesIn(node: Node): Node | null | undefined {
  if (node.type === 'VariableDeclarator' && nameOf(node.id) === 'tables') return node.init
  return node.type === 'ObjectProperty' && keyOf(node) === 'tables' ? node.value : undefined
}

function declarationOf(node: Node): Declaration {
  if (bare(node).type !== 'ObjectExpression') return stringOf(node)
  return Object.fromEntries(entriesOf(node).map(([scope, column]) => [scope, stringOf(column)]))
}

function entriesOf(node: Node | undefined): [string, Node][] {
  const object = node && bare(node)
  if (object?.type !== 'ObjectExpression') return []
  return object.properties.flatMap((property): [string, Node][] =>
    property.type === 'ObjectProperty' ? [[keyOf(property) ?? '', property.value]] : [],
  )
}

function stringOf(node: Node): string | null {
  const value = bare(node)
  return value.type === 'StringLiteral' ? value.value : null
}

function bare(node: Node): Node {
  const isWrapped = node.type === 'TSAsExpression' || node.type === 'TSSatisfiesExpression'
  return isWrapped ? bare(node.expression) : node
}

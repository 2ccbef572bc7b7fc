import {
  CamelCasePlugin,
  createQueryId,
  type KyselyPlugin,
  SelectQueryNode,
  TableNode,
  WithSchemaPlugin,
} from 'kysely'

/** A table's name as Postgres knows it. */
export interface TableName {
  readonly schema: string | undefined
  readonly name: string
}

/**
 * What Postgres will be sent for a name. Only Kysely's own renaming plugins are asked: any other
 * may have side effects, and a table that it renames is refused as undeclared.
 */
export function spell({ schema, name }: TableName, plugins: readonly KyselyPlugin[]): TableName {
  let query = SelectQueryNode.createFrom([tableNode({ schema, name })])
  for (const plugin of plugins) {
    if (isCamelCase(plugin) || isOfKind(plugin, WithSchemaPlugin)) {
      query = plugin.transformQuery({ node: query, queryId: createQueryId() }) as SelectQueryNode
    }
  }
  const [table] = query.from?.froms ?? []
  return nameOf(table as TableNode)
}

export function isCamelCase(plugin: KyselyPlugin): boolean {
  return isOfKind(plugin, CamelCasePlugin)
}

/** Also by name: a CommonJS app on Kysely 0.28 has another copy of each class than this module. */
function isOfKind(value: object | null, kind: new (...args: never) => object): boolean {
  if (value === null) return false
  const isIt = value instanceof kind || value.constructor?.name === kind.name
  return isIt || isOfKind(Object.getPrototypeOf(value), kind)
}

/** Reads `table` or `schema.table`. */
export function splitName(written: string): TableName {
  const [first = '', second] = written.split('.')
  return second === undefined ? { schema: undefined, name: first } : { schema: first, name: second }
}

/** The schema that a `WithSchemaPlugin` among these puts tables in. */
export function chosenSchema(plugins: readonly KyselyPlugin[]): string | undefined {
  return spell({ schema: undefined, name: 'table' }, plugins).schema
}

export function tableNode({ schema, name }: TableName): TableNode {
  return schema === undefined ? TableNode.create(name) : TableNode.createWithSchema(schema, name)
}

export function nameOf({ table }: TableNode): TableName {
  return { schema: table.schema?.name, name: table.identifier.name }
}

export function quoteIdentifier(name: string): string {
  return `"${name.replaceAll('"', '""')}"`
}

export function quoteTable({ schema, name }: TableName): string {
  return (schema === undefined ? '' : `${quoteIdentifier(schema)}.`) + quoteIdentifier(name)
}

export function showTable({ schema, name }: TableName): string {
  return schema === undefined ? name : `${schema}.${name}`
}

/** With `standard_conforming_strings` on, as the raw SQL check also takes it to be. */
export function quoteLiteral(value: string): string {
  return `'${value.replaceAll("'", "''")}'`
}

/** For a finding. Not by `quote_ident`, whose keywords differ between versions of Postgres: ids must not. */
export function objectName(...parts: string[]): string {
  return parts.map((it) => (/^[a-z_][a-z\d_]*$/.test(it) ? it : quoteIdentifier(it))).join('.')
}

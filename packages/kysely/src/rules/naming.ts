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
 * What Postgres will be sent for `table` or `schema.table`. Only Kysely's own renaming plugins are
 * asked: any other may have side effects, and a table that it renames is refused as undeclared.
 */
export function physicalName(written: string, plugins: readonly KyselyPlugin[]): TableName {
  const [first = '', second] = written.split('.')
  let query = SelectQueryNode.createFrom([
    second === undefined ? TableNode.create(first) : TableNode.createWithSchema(first, second),
  ])
  for (const plugin of plugins) {
    if (plugin instanceof CamelCasePlugin || plugin instanceof WithSchemaPlugin) {
      query = plugin.transformQuery({ node: query, queryId: createQueryId() }) as SelectQueryNode
    }
  }
  const [table] = query.from?.froms ?? []
  return nameOf(table as TableNode)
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

import { TableShapeError } from '../../errors.js'
import { isIdentifier } from '../../names/sql-names.js'
import type { Key } from '../shape.js'
import type { Source } from './read-source.js'
import { storedIdType } from './stored-types.js'

interface StoredId {
  readonly name: string
  readonly key: Key
  /** Code for a new id, if Postgres makes none. */
  readonly fresh: string | undefined
}

/** The column that tells a scope's rows apart. `owners` are those that the scope fixes. */
export function storedKey(source: Source, owners: readonly string[]): StoredId {
  const { table, spell } = source
  const single = (kind: string): string[] =>
    source.keys.flatMap((key) => {
      const own = key.columns.filter((name) => !owners.includes(name))
      return key.kind === kind && own.length === 1 ? own : []
    })
  const name = [...single('primary'), ...single('unique')].includes('id')
    ? 'id'
    : single('primary')[0]
  const column = source.columns.find((it) => it.name === name)
  const [id, type] = (column && storedIdType(column)) ?? []
  const isLink = source.keys.some((key) => key.kind === 'foreign' && key.columns.join() === name)
  if (!column || !type || isLink || !isIdentifier(column.name)) {
    throw new TableShapeError(
      table,
      'Routes need a key of its own: one uuid, integer or text column, alone or with the owner column. Add one, named id.',
    )
  }
  const isMade = column.isMade || column.default !== null
  const holdsUuid = id === 'uuid' || (id === 'text' && (column.sizes[0] ?? 36) >= 36)
  if (!isMade && !holdsUuid) {
    throw new TableShapeError(
      table,
      `Nothing makes its '${column.name}'. Give that column a default.`,
    )
  }
  const own = spell(column.name)
  const isPlain = own === 'id' && !type.read
  return {
    name: column.name,
    fresh: isMade ? undefined : 'randomUUID()',
    key: {
      column: own,
      tableType: isMade ? `Generated<${type.selected}>` : type.selected,
      schema: type.schema,
      selection: isPlain
        ? "'id'"
        : type.read
          ? `sql<string>\`\${sql.ref('${own}')}::text\`.as('id')`
          : `'${own} as id'`,
      reference: isPlain ? 'id' : `${spell(table)}.${own}`,
      isNumber: id === 'integer',
      ascends: column.isMade && (id === 'integer' || id === 'bigint'),
    },
  }
}

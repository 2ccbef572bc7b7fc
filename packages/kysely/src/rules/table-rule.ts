import { DatabaseOptionError } from '../errors.js'

/** A column that holds the id of one scope. */
export interface OwnerColumn {
  readonly scope: string
  readonly column: string
}

export interface TableRule {
  readonly access: 'scoped' | 'shared' | 'private'
  /** Empty unless the table is scoped. A row belongs to a scope when all of them match. */
  readonly owners: readonly OwnerColumn[]
}

/** Reads `'shared'`, `'private'` or `{ scope: column }`. Returns nothing for any other value. */
export function parseTableRule(table: string, declared: unknown): TableRule | undefined {
  if (declared === 'shared' || declared === 'private') return { access: declared, owners: [] }
  if (typeof declared !== 'object' || declared === null || Array.isArray(declared)) return undefined

  const owners = Object.entries(declared).map(([scope, column]: [string, unknown]) => {
    if (typeof column === 'string' && column !== '') return { scope, column }
    throw new DatabaseOptionError(
      `Table "${table}" needs a column name for its "${scope}" scope, as in { ${scope}: 'owner_id' }.`,
    )
  })
  return owners.length > 0 ? { access: 'scoped', owners } : undefined
}

import { underscored } from '../../names/sql-names.js'
import type { ProjectScope } from '../../project/project-scope.js'
import { idAccessOf } from '../id-access.js'
import type { Source } from './read-source.js'

const AUTHOR = /^(creator|author|created_by)(_user)?(_id)?$/

interface ScopeColumns {
  /** The owner columns of the rule. */
  readonly owners: string[]
  /** The columns by which the rule finds a parent. */
  readonly needed: string[]
  /** Code for each id that a new row takes from the scope, and that the rule does not fill in. */
  readonly filled: Map<string, string>
  readonly audience: ProjectScope[]
}

/** The columns whose values come from the scope or lead to it, as Postgres names them. */
export function scopeColumns({ table, columns, keys, book, scope }: Source): ScopeColumns {
  const rule = book.ownership(table, 'write')
  const lineage = scope?.lineage ?? []
  const isSame = (a: string, b: string | undefined): boolean =>
    a === b || a === underscored(b ?? '')
  const filled = new Map<string, string>()
  const owners: string[] = []
  for (const { name, required } of columns) {
    const owner = rule.owners.find(({ column }) => isSame(name, column))
    const { target } = keys.find((key) => key.target && key.columns.at(-1) === name) ?? {}
    const giver = lineage.find((it) =>
      owner
        ? !owner.isSure && it.name === owner.scope && (it === scope || required)
        : isSame(name, it.schemaKey) ||
          (target === it.schemaTable && AUTHOR.test(underscored(name))),
    )
    if (owner) owners.push(name)
    if (giver) filled.set(name, `scope${idAccessOf(giver)}`)
  }
  // Events name rows, so they go to no wider a circle than the rule for reading has.
  const readers = book.ownership(table, 'read').scopes
  return {
    owners,
    needed: columns
      .map(({ name }) => name)
      .filter((name) => rule.links.some(({ column, isSure }) => isSure && isSame(name, column))),
    filled,
    audience: lineage.filter((it) => it === scope || readers.includes(it.name)),
  }
}

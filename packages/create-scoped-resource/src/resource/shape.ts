import type { ProjectScope } from '../project/project-scope.js'
import type { Column } from './columns.js'
import type { Names } from './names.js'
import type { Reference } from './references.js'
import type { Relative } from './relatives.js'

/** What a resource is made of, whether its fields were typed or read from its table. */
export interface Shape {
  readonly names: Names
  /** Undefined under `--no-scope`. */
  readonly scope: ProjectScope | undefined
  readonly key: Key
  /** Its fields, in the order in which they were given. */
  readonly fields: readonly Column[]
  /** Those that a caller may set. */
  readonly columns: readonly Column[]
  /** What a caller sees, and cannot set. */
  readonly shown: readonly Shown[]
  /** The owner columns, which a caller neither sees nor sets. */
  readonly owners: readonly { readonly name: string; readonly tableType: string }[]
  /** Columns of a table that was there before, which are left out as likely secrets. */
  readonly secrets: readonly string[]
  /** The keys of `--unique`. */
  readonly together: readonly { readonly name: string; readonly columns: readonly string[] }[]
  /** What `--parent` names. One of the fields is its `column`. */
  readonly parent?: Relative | undefined
  /** The field that each constraint guards, by the constraint's name. */
  readonly constraints: Readonly<Record<string, string>>
  /** Code for the values that an insert starts from, by column. */
  readonly inserted: Readonly<Record<string, string>>
  /** The same for an update. It has one at least, since the changes may be empty. */
  readonly updated: Readonly<Record<string, string>>
  /** The scopes whose ids name its topic. */
  readonly audience: readonly ProjectScope[]
  /** Only for a table that was there before. */
  readonly stored?: Stored
  /** What follows the names in its signature. */
  readonly arguments: readonly string[]
}

/** The column that the API shows as `id`. */
export interface Key {
  readonly column: string
  readonly tableType: string
  readonly schema: string
  readonly selection: string
  /** The column as a filter or an order names it, past the alias in `selection`. */
  readonly reference: string
  readonly isNumber: boolean
  /** Whether a later row has a greater one. */
  readonly ascends: boolean
}

export interface Shown {
  readonly name: string
  readonly label: string
  readonly tableType: string
  readonly outputSchema: string
  readonly selection: string
  /** For an author. */
  readonly reference?: Reference | undefined
}

export interface Stored {
  /** The app's own type for the table may differ from the schema file's, or be missing. */
  readonly isRetyped: boolean
  /** The `table.column` of each reference that no key keeps inside the scope, by field. */
  readonly checked: Readonly<Record<string, string>>
}

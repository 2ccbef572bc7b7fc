import type { KyselyPlugin } from 'kysely'
import { DatabaseOptionError } from '../errors.js'
import { type Declaration, rename } from './declaration.js'
import { isCamelCase, showTable, spell, type TableName } from './naming.js'
import { type Entry, resolve } from './resolve.js'
import type { DeclaredTable } from './table-rule.js'

export type Declarations = readonly (readonly [TableName, Declaration])[]

/** The declared tables, under the names that Postgres knows them by. */
export class Catalogue {
  readonly #declarations: Declarations
  readonly #defaultSchema: string | undefined
  readonly #bySchema = new Map<string | undefined, Map<string, Entry>>()
  readonly #resolved = new Map<Entry, DeclaredTable>()
  readonly #keys = new Map<Entry | undefined, string>()
  readonly #renamed = new WeakMap<KyselyPlugin, Catalogue>()

  /** Throws for a rule that does not fit the other tables. */
  constructor(
    declarations: Declarations,
    plugins: readonly KyselyPlugin[] = [],
    defaultSchema?: string,
  ) {
    this.#declarations = declarations
    this.#defaultSchema = defaultSchema
    const plugin = plugins.find(isCamelCase)
    if (plugin) this.#renamed.set(plugin, this)
    const table = (name: TableName): TableName => (plugin ? spell(name, [plugin]) : name)
    const column = (name: string): string => table({ schema: undefined, name }).name
    for (const [name, it] of declarations)
      this.#keys.set(this.#add(table(name), rename(it, table, column)), showTable(name))
    for (const entry of [...this.#bySchema.values()].flatMap((it) => [...it.values()]))
      this.#resolved.set(entry, this.#resolve(entry, entry.schema))
  }

  /** The catalogue for a handle that has these plugins. */
  under(plugins: readonly KyselyPlugin[]): Catalogue {
    const plugin = plugins.find(isCamelCase)
    if (!plugin) return this
    const renamed =
      this.#renamed.get(plugin) ?? new Catalogue(this.#declarations, [plugin], this.#defaultSchema)
    this.#renamed.set(plugin, renamed)
    return renamed
  }

  /**
   * A declaration without a schema also covers `public` and the schemas chosen by `withSchema`.
   * It covers no other, or `plans: 'shared'` would open every table of that name.
   */
  find(name: TableName, chosenSchemas: readonly string[]): DeclaredTable | undefined {
    const entry = this.#entryFor(name, chosenSchemas)
    return entry && this.#resolve(entry, name.schema)
  }

  /** What the `tables` option calls a table that was found here. */
  keyOf(table: DeclaredTable): string {
    return this.#keys.get(this.#entryFor(table, [table.schema ?? 'public'])) ?? showTable(table)
  }

  /** Every declared table, as a handle that defaults to `schema` names it. */
  all(schema: string | undefined): DeclaredTable[] {
    return [...this.#resolved.values()].flatMap((table) =>
      table.schema === undefined && schema !== undefined
        ? (this.find({ schema, name: table.name }, [schema]) ?? [])
        : table,
    )
  }

  #add(name: TableName, declaration: Declaration): Entry {
    const tables = this.#bySchema.get(name.schema) ?? new Map<string, Entry>()
    if (tables.has(name.name)) {
      throw new DatabaseOptionError(
        `Two entries of the tables option both name "${showTable(name)}". Keep one.`,
      )
    }
    const entry = { schema: name.schema, name: name.name, declaration }
    this.#bySchema.set(name.schema, tables.set(name.name, entry))
    return entry
  }

  #entryFor({ schema, name }: TableName, chosenSchemas: readonly string[]): Entry | undefined {
    const exact = this.#bySchema.get(schema)?.get(name)
    if (exact) return exact
    if (schema === undefined) return this.#bySchema.get('public')?.get(name)
    if (schema !== 'public' && !chosenSchemas.includes(schema)) return undefined
    return this.#bySchema.get(undefined)?.get(name)
  }

  #resolve(entry: Entry, schema: string | undefined): DeclaredTable {
    const known = schema === entry.schema ? this.#resolved.get(entry) : undefined
    return (
      known ??
      resolve({ entry, schema }, (link, from) => {
        // Tables that are declared without a schema go together into the one that is chosen.
        const chosen = from.entry.schema === undefined ? from.schema : this.#defaultSchema
        const far = { schema: link.schema ?? chosen, name: link.name }
        const found = this.#entryFor(far, chosen === undefined ? [] : [chosen])
        return found && { entry: found, schema: far.schema }
      })
    )
  }
}

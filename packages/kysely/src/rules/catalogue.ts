import { CamelCasePlugin, type KyselyPlugin } from 'kysely'
import { DatabaseOptionError } from '../errors.js'
import { physicalName, quoteTable, showTable, type TableName } from './naming.js'
import type { TableRule } from './table-rule.js'

export interface DeclaredTable extends TableName, TableRule {
  /** The name as it stands in SQL, quotes included. */
  readonly quoted: string
}

/** The declared tables, under the names that Postgres knows them by. */
export class Catalogue {
  readonly #rules: ReadonlyMap<string, TableRule>
  readonly #bySchema = new Map<string | undefined, Map<string, DeclaredTable>>()
  readonly #renamed = new WeakMap<KyselyPlugin, Catalogue>()

  constructor(rules: ReadonlyMap<string, TableRule>, plugins: readonly KyselyPlugin[] = []) {
    this.#rules = rules
    for (const [written, { access, owners }] of rules) {
      const name = physicalName(written, plugins)
      const tables = this.#bySchema.get(name.schema) ?? new Map<string, DeclaredTable>()
      if (tables.has(name.name)) {
        throw new DatabaseOptionError(
          `Two entries of the tables option both name "${showTable(name)}". Keep one.`,
        )
      }
      tables.set(name.name, {
        ...name,
        quoted: quoteTable(name),
        access,
        owners: owners.map(({ scope, column }) => ({
          scope,
          column: physicalName(column, plugins).name,
        })),
      })
      this.#bySchema.set(name.schema, tables)
    }
  }

  /** The catalogue for a handle that has these plugins. */
  under(plugins: readonly KyselyPlugin[]): Catalogue {
    const plugin = plugins.find((candidate) => candidate instanceof CamelCasePlugin)
    if (!plugin) return this
    const renamed = this.#renamed.get(plugin) ?? new Catalogue(this.#rules, [plugin])
    this.#renamed.set(plugin, renamed)
    return renamed
  }

  /**
   * A declaration without a schema also covers `public` and the schemas chosen by `withSchema`.
   * It covers no other, or `plans: 'shared'` would open every table of that name.
   */
  find({ schema, name }: TableName, chosenSchemas: readonly string[]): DeclaredTable | undefined {
    const exact = this.#bySchema.get(schema)?.get(name)
    if (exact) return exact
    if (schema === undefined) return inSchema(this.#bySchema.get('public')?.get(name), undefined)
    if (schema !== 'public' && !chosenSchemas.includes(schema)) return undefined
    return inSchema(this.#bySchema.get(undefined)?.get(name), schema)
  }

  /** Every declared table, as a handle that defaults to `schema` names it. */
  all(schema: string | undefined): DeclaredTable[] {
    return [...this.#bySchema.values()]
      .flatMap((tables) => [...tables.values()])
      .flatMap((table) =>
        table.schema === undefined && schema !== undefined
          ? (this.find({ schema, name: table.name }, [schema]) ?? [])
          : table,
      )
  }
}

function inSchema(
  table: DeclaredTable | undefined,
  schema: string | undefined,
): DeclaredTable | undefined {
  return table && { ...table, schema, quoted: quoteTable({ schema, name: table.name }) }
}

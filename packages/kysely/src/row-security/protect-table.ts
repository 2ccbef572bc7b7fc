import type { Kysely } from 'kysely'
import { CannotProtectError, DatabaseOptionError } from '../errors.js'
import type { Declarations } from '../rules/catalogue.js'
import { linksIn, parseDeclaration, rename } from '../rules/declaration.js'
import { quoteTable, showTable, spell, splitName, type TableName } from '../rules/naming.js'
import { readOptions, type ScopeDefinition } from '../rules/read-options.js'
import { type Entry, resolve } from '../rules/resolve.js'
import type { AnyRule, Rule } from '../rules/rule.js'
import { describeRelation, type Relation } from './relation.js'
import { ensureScopedRole, findScopedRole, runOn } from './scoped-role.js'
import { apply, protection, removal } from './statements.js'
import { readStoredRules } from './stored-rules.js'

/**
 * Has Postgres enforce who owns the rows of a table or view. Call it in a migration; calling it
 * again replaces what it did before. The table's owner keeps seeing every row.
 *
 * @example
 * await protectTable(db, 'posts', { organization: 'org_id' })
 * await protectTable(db, 'comments', through({ post_id: 'posts.id' }))
 * await protectTable(db, 'plans', 'shared')
 */
export async function protectTable<DB>(
  kysely: Kysely<DB>,
  table: string,
  access: 'shared' | 'private' | Readonly<Record<string, string>> | Rule,
): Promise<void> {
  const declaration = parseDeclaration(table, access, (scope, column) => {
    if (column !== undefined) return column
    throw new CannotProtectError(
      table,
      `give 'shared', 'private' or { scope: 'owner_column' } in place of '${scope}', or pass your scopes to protectTables()`,
    )
  })
  await protect(kysely, [[splitName(table), declaration]])
}

/**
 * Does what `protectTable` does for each of the tables, to all of them or to none.
 *
 * @example
 * await protectTables(db, { scopes: config.scopes, tables })
 */
export async function protectTables<DB>(
  kysely: Kysely<DB>,
  options: {
    readonly scopes: Readonly<Record<string, ScopeDefinition>>
    readonly tables: Readonly<Record<string, AnyRule | Readonly<Partial<Record<string, string>>>>>
  },
): Promise<void> {
  await protect(kysely, readOptions(options, 'protectTables').declarations)
}

/**
 * Undoes `protectTable`, for a rollback. Scoped queries on the table then fail under
 * `rowLevelSecurity`. A table that is missing or not protected is left as it is.
 */
export async function unprotectTable<DB>(kysely: Kysely<DB>, table: string): Promise<void> {
  const run = runOn(kysely)
  const relation = await describeRelation(
    run,
    spell(splitName(table), kysely.getExecutor().plugins),
  )
  const role = await findScopedRole(run)
  if (relation && role.exists) await apply(run, removal(relation, role.name))
}

async function protect<DB>(kysely: Kysely<DB>, declarations: Declarations): Promise<void> {
  const run = runOn(kysely)
  const { plugins } = kysely.getExecutor()
  const physical = (name: TableName): TableName => spell(name, plugins)
  const relations = new Map<string, Relation | undefined>()
  const load = async (tables: readonly TableName[]): Promise<void> => {
    for (const table of tables) {
      if (relations.has(quoteTable(table))) continue
      const relation = await describeRelation(run, table)
      for (const name of [table, relation?.place ?? table])
        relations.set(quoteTable(name), relation)
    }
  }
  const find = (table: TableName): Relation => {
    const relation = relations.get(quoteTable(table))
    if (relation) return relation
    throw new CannotProtectError(
      showTable(table),
      'there is no such table or view. Create it first',
    )
  }

  const given: Entry[] = []
  for (const [name, written] of declarations) {
    const declaration = rename(
      written,
      physical,
      (it) => physical({ schema: undefined, name: it }).name,
    )
    await load([physical(name), ...linksIn(declaration)])
    given.push({
      ...find(physical(name)).place,
      declaration: rename(declaration, (it) => find(it).place),
    })
  }
  const entries = new Map(
    [...(await readStoredRules(run)), ...given].map((it) => [quoteTable(it), it]),
  )
  const entryOf = (table: TableName): Entry =>
    entries.get(quoteTable(table)) ?? { ...table, declaration: {} }
  const reachedFrom = (start: Entry): Entry[] => {
    const reached = new Set([start])
    for (const { declaration } of reached)
      for (const link of linksIn(declaration)) reached.add(entryOf(link))
    return [...reached]
  }
  // A table's triggers hold the rules of those that it leads to.
  const dependents = [...entries.values()].filter(
    (entry) => !given.includes(entry) && reachedFrom(entry).some((it) => given.includes(it)),
  )
  await load([...given, ...dependents].flatMap(reachedFrom))

  const role = (await ensureScopedRole(run)).name
  const statementsFor = (entry: Entry): string[] => {
    const table = resolve({ entry, schema: entry.schema }, (link) => ({
      entry: entryOf(link),
      schema: link.schema,
    }))
    return [...removal(find(entry), role), ...protection(table, role, find)]
  }
  await apply(run, [
    ...given.flatMap(statementsFor),
    ...dependents.flatMap((it) => ifItStillFits(() => statementsFor(it))),
  ])
}

/** A migration may be halfway through a rename. `verify()` reports a table that it leaves behind. */
function ifItStillFits(plan: () => string[]): string[] {
  try {
    return plan()
  } catch (error) {
    if (error instanceof CannotProtectError || error instanceof DatabaseOptionError) return []
    throw error
  }
}

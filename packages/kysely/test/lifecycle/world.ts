import { exportScope, scopeDatabase } from '../../src/index.js'
import { emptyDatabase, run } from '../support/database.js'
import { scopes } from '../support/schema.js'

export async function collect(rows) {
  const all = []
  for await (const it of rows) all.push(it)
  return all
}

/** The ids of each table's rows, in the order of the export. */
export async function idsOf(db, name, scope) {
  const ids = {}
  for await (const { table, row } of exportScope(db, name, scope)) {
    ids[table] = [...(ids[table] ?? []), row.id ?? row.user_id]
  }
  return ids
}

/** One database, in which each test makes tables of its own. */
export async function createWorld(t) {
  const database = await emptyDatabase(t)
  const other = database.connect({ max: 3 })
  const single = database.connect({ max: 1 })
  const sql = (text) => run(other, text)
  return {
    ...database,
    other,
    single,
    sql,
    async open(schema, tables, kysely = single) {
      await sql(`drop schema if exists app cascade; drop schema public cascade;
        create schema public; ${schema}`)
      return scopeDatabase(kysely, { scopes, tables })
    },
    dump: (...tables) =>
      sql(
        `${tables.map((it) => `select '${it}' || t::text as row from ${it} t`).join(' union all ')} order by 1`,
      ).then((rows) => rows.map(({ row }) => row)),
  }
}

import { CompiledQuery, type Kysely, type OperationNode, RawNode, TableNode } from 'kysely'
import type { Declared } from '../handle/declared.js'
import { runOn } from '../row-security/scoped-role.js'
import { columnOf, compile, text } from '../rules/filter.js'
import { tableNode } from '../rules/naming.js'
import { findHoldings, type Holding, idOf } from './holdings.js'

export interface ExportedRow {
  readonly table: string
  readonly row: Record<string, unknown>
}

const ROWS_AT_A_TIME = 200

let cursors = 0

export async function* exportRows(
  declared: Declared,
  name: string,
  scope: object,
): AsyncGenerator<ExportedRow> {
  const ids = idOf(declared, name, scope)
  const { kysely } = declared
  const own = kysely.isTransaction
    ? undefined
    : await kysely
        .startTransaction()
        .setIsolationLevel('repeatable read')
        .setAccessMode('read only')
        .execute()
  const trx: Kysely<unknown> = own ?? kysely
  const run = runOn(trx)
  try {
    const holdings = await findHoldings({ ...declared, kysely: trx }, ids)
    // A cursor keeps the snapshot of its start, so all are opened before a row is handed out.
    const opened = holdings.map((holding) => ({ holding, cursor: `fastify_scopes_${++cursors}` }))
    for (const { holding, cursor } of opened) {
      await run(
        compile(
          text`declare ${RawNode.createWithSql(cursor)} no scroll cursor for ${selectOf(holding)}`,
        ),
      )
    }
    for (const { holding, cursor } of opened) {
      for (let isFull = true; isFull; ) {
        const rows = await run<ExportedRow['row']>(
          CompiledQuery.raw(`fetch ${ROWS_AT_A_TIME} from ${cursor}`),
        )
        for (const row of rows) yield { table: holding.name, row }
        isFull = rows.length === ROWS_AT_A_TIME
      }
      await run(CompiledQuery.raw(`close ${cursor}`))
    }
  } finally {
    await own?.rollback().execute()
  }
}

/** The rows of a table that refers to itself come level by level, and those in a circle last. */
function selectOf({ relation, table, owns }: Holding): OperationNode {
  const from = tableNode(relation.facts)
  const of = (alias: string, columns: readonly string[]): OperationNode[] =>
    columns.map((it) => columnOf(TableNode.create(alias), it))
  const selected = table.columns ? of('own', table.columns) : text`own.*`
  const key = relation.outgoing.find(({ to }) => to === relation)?.key
  if (!key) return text`select ${selected} from ${from} as own where ${owns('own')}`

  const names = key.targetColumns.map((_, index) => `key_${index}`)
  const [id, parent, known] = [
    of('own', key.targetColumns),
    of('own', key.columns),
    of('fastify_scopes_levels', names),
  ]
  return text`with recursive fastify_scopes_levels (${names.map(RawNode.createWithSql)}, level) as (
      select ${id}, 0 from ${from} as own where ${owns('own')} and not exists (
        select from ${from} as above where (${of('above', key.targetColumns)}) = (${parent})
          and (${parent}) <> (${id}) and ${owns('above')})
      union all
      select ${id}, fastify_scopes_levels.level + 1 from fastify_scopes_levels
      join ${from} as own on (${parent}) = (${known}) and (${parent}) <> (${id}) where ${owns('own')})
    select ${selected} from ${from} as own left join fastify_scopes_levels on (${id}) = (${known})
    where ${owns('own')} order by fastify_scopes_levels.level`
}

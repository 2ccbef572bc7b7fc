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
  const { trx, end } = await openSnapshot(declared.kysely)
  const run = runOn(trx)
  const open = new Map<string, Holding>()
  const close = async (cursor: string): Promise<void> => {
    open.delete(cursor)
    await run(CompiledQuery.raw(`close ${cursor}`))
  }
  try {
    // A cursor keeps the snapshot of its start, so all are opened before a row is handed out.
    for (const holding of await findHoldings({ ...declared, kysely: trx }, ids)) {
      const cursor = `fastify_scopes_${++cursors}`
      await run(
        compile(
          text`declare ${RawNode.createWithSql(cursor)} no scroll cursor for ${selectOf(holding)}`,
        ),
      )
      open.set(cursor, holding)
    }
    for (const [cursor, { name: table }] of open) {
      for (let isFull = true; isFull; ) {
        // With the app's plugins, a row is as its own queries give it.
        const { rows } = await trx.executeQuery<ExportedRow['row']>(
          CompiledQuery.raw(`fetch ${ROWS_AT_A_TIME} from ${cursor}`) as CompiledQuery<
            ExportedRow['row']
          >,
        )
        for (const row of rows) yield { table, row }
        isFull = rows.length === ROWS_AT_A_TIME
      }
      await close(cursor)
    }
  } finally {
    // In the caller's transaction they would stay. Closing fails only in one that is lost anyway.
    if (trx === declared.kysely)
      for (const cursor of open.keys()) await close(cursor).catch(() => {})
    await end()
  }
}

interface Snapshot {
  readonly trx: Kysely<unknown>
  end(): Promise<void>
}

/** Not by `startTransaction`, which keeps its connection from the pool if the rollback fails. */
function openSnapshot(kysely: Kysely<unknown>): Promise<Snapshot> {
  return new Promise((resolve, reject) => {
    if (kysely.isTransaction) return resolve({ trx: kysely, end: async () => {} })
    const ended: Promise<void> = kysely
      .transaction()
      .setIsolationLevel('repeatable read')
      .setAccessMode('read only')
      .execute(
        (trx) =>
          new Promise<void>((finish) => {
            const end = (): Promise<void> => {
              finish()
              return ended
            }
            resolve({ trx, end })
          }),
      )
      // Once it has begun, this does nothing: a transaction that only read has nothing to lose.
      .catch(reject)
  })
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

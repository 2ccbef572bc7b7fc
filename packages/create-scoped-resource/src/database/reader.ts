import { Kysely, PostgresDialect, sql } from 'kysely'
import pg from 'pg'
// The bundle holds a copy, so the app need not have installed anything yet.
import { type Inference, infer } from '../../../kysely/src/adopt/infer-tables.js'
import type { InferredScope } from '../../../kysely/src/adopt/owner-tables.js'
import { POLICY } from '../../../kysely/src/row-security/policy.js'
import { describeTable, type StoredTable } from './describe-table.js'

export interface Reader {
  infer(scopes: Readonly<Record<string, InferredScope>>): Promise<Inference>
  describe(table: string): Promise<StoredTable | undefined>
  /** The tables that `protectTable` has given a policy. */
  protectedTables(): Promise<string[]>
}

/** Everything runs in one transaction, in which Postgres refuses to write. */
export async function withReader<Result>(
  url: string,
  use: (reader: Reader) => Promise<Result>,
): Promise<Result> {
  const pool = new pg.Pool({ connectionString: url, connectionTimeoutMillis: 10_000 })
  pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}))
  const kysely = new Kysely<unknown>({ dialect: new PostgresDialect({ pool }) })
  try {
    return await kysely
      .transaction()
      .setAccessMode('read only')
      .execute((trx) =>
        use({
          infer: (scopes) => infer(trx, scopes),
          describe: (table) => describeTable(trx, table),
          protectedTables: () => protectedTables(trx),
        }),
      )
  } finally {
    await kysely.destroy()
  }
}

async function protectedTables(db: Kysely<unknown>): Promise<string[]> {
  const { rows } = await sql<{ name: string }>`
    select distinct case when pg_table_is_visible(c.oid) then '' else n.nspname || '.' end || c.relname as name
    from pg_policy p join pg_class c on c.oid = p.polrelid join pg_namespace n on n.oid = c.relnamespace
    where starts_with(p.polname, ${POLICY})`.execute(db)
  return rows.map(({ name }) => name)
}

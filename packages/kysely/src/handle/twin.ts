import { CompiledQuery, type Kysely, SelectQueryNode } from 'kysely'
import { runOn } from '../row-security/scoped-role.js'

/** A twin holds a connection of the app's pool for at most three times this. */
const TIMEOUT_MS = 1000

/** What a read-only transaction would not stop from having an effect twice. */
const LASTS = /advisory|dblink|pg_sleep|pg_(cancel|terminate)_backend/i

export function mayRunTwice({ query, sql }: CompiledQuery): boolean {
  return SelectQueryNode.is(query) && !query.explain && !LASTS.test(sql)
}

/**
 * Whether a query and its scoped twin return different rows. Both run again on one snapshot, so
 * that no write between them is taken for a difference, and only a digest leaves the server.
 */
export async function hasOtherRows(
  kysely: Kysely<unknown>,
  query: CompiledQuery,
  twin: CompiledQuery,
): Promise<boolean> {
  const trx = await kysely
    .startTransaction()
    .setIsolationLevel('repeatable read')
    .setAccessMode('read only')
    .execute()
  const run = runOn(trx)
  const digestOf = async ({ sql, parameters }: CompiledQuery): Promise<unknown> => {
    const text = `select sum(hashtextextended((rows.*)::text, 0))::text as digest from (${sql}\n) as rows`
    const [row] = await run<{ digest: unknown }>(CompiledQuery.raw(text, [...parameters]))
    return row?.digest
  }
  try {
    await run(CompiledQuery.raw(`set local statement_timeout = ${TIMEOUT_MS}`))
    const written = await digestOf(query)
    // One that calls random() differs from itself too.
    return written !== (await digestOf(twin)) && written === (await digestOf(query))
  } finally {
    await trx.rollback().execute()
  }
}

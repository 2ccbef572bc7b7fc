import { run } from '../support/database.js'
import { until } from '../support/lock-two.js'

export const times = (count, work) => Promise.all(Array.from({ length: count }, (_, n) => work(n)))

export const outcomeOf = (promise) => promise.catch((error) => error.code ?? error.message)

export const idsIn = async (handle, table = 'posts') =>
  (await handle.selectFrom(table).select('id').orderBy('id').execute()).map(({ id }) => id)

/** Runs a statement in a transaction, and returns the function that ends it. */
export async function hold(t, kysely, statement) {
  const trx = await kysely.startTransaction().execute()
  await run(trx, statement)
  let ended: Promise<void> | undefined
  const end = () => (ended ??= trx.rollback().execute())
  t.teardown(end)
  return end
}

async function countBlocked(observer) {
  const blocked =
    "select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'"
  return (await run(observer, blocked)).length
}

export const untilBlocked = (observer, count) =>
  until(async () => (await countBlocked(observer)) === count)

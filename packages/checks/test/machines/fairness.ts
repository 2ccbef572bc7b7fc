import pg from 'pg'
import { idOf, issueOf, send } from './tenants.js'
import { until } from './until.js'

const CLIENTS = 30

/** One of a tenant's rows is locked, and many clients keep updating it. */
export async function checkFairness(t, url: string, instance, [flooder, neighbour]) {
  const id = idOf(
    await send(instance, flooder, `POST ${flooder.issues}`, issueOf(flooder, 'locked')),
  )
  const [locker, observer] = [new pg.Client(url), new pg.Client(url)]
  await Promise.all([locker.connect(), observer.connect()])
  t.teardown(() => Promise.all([locker.end(), observer.end()]))
  await locker.query('begin')
  await locker.query('select from issues where id = $1 for update', [id])

  const update = () => send(instance, flooder, `PATCH ${flooder.issues}/${id}`, { body: 'new' })
  const refusals = new Set()
  const others = new Set()
  let mostBlocked = 0
  let isOver = false
  const clients = Array.from({ length: CLIENTS }, async () => {
    while (!isOver) {
      const { status, headers } = await update()
      if (!isOver) refusals.add(`${status}, retry after ${headers.get('retry-after')}`)
    }
  })
  await until('the excess is turned away, and the waits for the lock end', async () => {
    for (const route of [`GET ${neighbour.issues}`, 'GET /health']) {
      others.add((await send(instance, neighbour, route)).status)
    }
    const { rowCount } = await observer.query(
      "select from pg_stat_activity where wait_event_type = 'Lock'",
    )
    mostBlocked = Math.max(mostBlocked, rowCount)
    return refusals.size >= 2
  })
  isOver = true
  await locker.query('rollback')
  await Promise.all(clients)

  t.same([...refusals].sort(), ['429, retry after 1', '503, retry after 1'])
  t.same([...others], [200], 'the neighbour and the health check are served throughout')
  t.ok(mostBlocked > 0 && mostBlocked <= 8, `${mostBlocked} of 10 connections were its own`)
  t.equal((await update()).status, 200)
}

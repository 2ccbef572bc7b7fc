import { once } from 'node:events'
import { connect } from 'node:net'
import { isOutage } from '../../../../examples/saas/src/db/outage.js'
import { Load } from './load.js'
import { query } from './postgres.js'
import { follow } from './stream.js'
import { idOf, issueOf, send } from './tenants.js'
import { until } from './until.js'

const STREAMS = 10

export async function checkOutages(t, postgres, instances, tenants) {
  const [a, b] = instances
  const streams = await Promise.all(
    tenants.slice(0, STREAMS).map((tenant, n) => follow(t, instances[n % 2], tenant)),
  )
  const load = new Load(instances, tenants)
  t.teardown(() => load.stop())

  /** Starts to count how the actions of the load end. */
  function watch() {
    const start = load.outcomes.length
    return (outcome, on = instances) =>
      load.outcomes.slice(start).filter((it) => it.outcome === outcome && on.includes(it.instance))
        .length
  }

  async function serveEveryTenant() {
    const count = watch()
    await until('the load is served', () => count('done') >= tenants.length)
  }

  async function checkRecovery(t) {
    await until('every action works again', async () => (await load.tryAll()) === 'done')
    await serveEveryTenant()
    for (const { instance, tenant, events } of streams) {
      // An event that comes before the instance listens again is only covered by a reset.
      const ids = []
      await until('a stream hears the other instance', async () => {
        if (events.some(({ id }) => ids.includes(id))) return true
        const input = issueOf(tenant, 'heard')
        const answer = await send(instance === a ? b : a, tenant, `POST ${tenant.issues}`, input)
        if (answer.status === 201) ids.push(idOf(answer))
      })
    }
    t.same(load.faults.splice(0), [], 'no answer was wrong')
  }

  async function checkOutage(t, begin, end) {
    const count = watch()
    await begin()
    try {
      t.equal(await load.tryAll(), 'unavailable', 'every action is a 503 on both instances')
      await until('the load has met it', () => instances.every((it) => count('unavailable', [it])))
    } finally {
      await end()
    }
    await checkRecovery(t)
    t.equal(count('unreachable'), 0, 'no request was dropped')
    t.ok(a.isRunning && b.isRunning)
  }

  async function checkRestart(t, begin) {
    const heard = streams.map(({ events }) => events.length)
    await checkOutage(t, begin, postgres.restart)
    const isReset = ({ events }, n) => events.slice(heard[n]).some(({ type }) => type === 'reset')
    t.ok(streams.every(isReset), 'every stream is told that it may have missed events')
  }

  await serveEveryTenant()

  await t.test('an instance is killed', async (t) => {
    const count = watch()
    t.equal(await a.stop('SIGKILL'), 'SIGKILL')
    await until('the load has met it', () => count('unreachable', [a]) && count('done', [b]) > 50)
    a.start()
    await a.listening()
    await checkRecovery(t)
    t.equal(count('unreachable', [b]) + count('unavailable', [b]), 0, 'the other served on')
  })

  await t.test('Postgres is stopped', async (t) => {
    await checkRestart(t, postgres.stop)
    t.match(postgres.log(), 'database system was shut down')
  })

  await t.test('Postgres crashes', async (t) => {
    await checkRestart(t, postgres.crash)
    t.match(postgres.log(), 'automatic recovery in progress')
  })

  await t.test('Postgres stops answering', (t) => checkOutage(t, postgres.freeze, postgres.thaw))

  // A tenant's turn to write may have fallen into an outage each time.
  const writers = () => new Set([...load.written.values()].map(({ tenant }) => tenant))
  await until('every tenant has written', () => writers().size === tenants.length)
  await load.stop()
  t.same(load.faults, [])
  await t.test('afterwards', (t) =>
    checkRemains(t, { postgres, instances, tenants, load, streams }),
  )
}

async function checkRemains(t, { postgres, instances, tenants, load, streams }) {
  const rows = await query(
    postgres.url,
    `select issues.id, title as mark, name as owner, body
     from issues join organizations on organizations.id = org_id
     union all
     select users_tokens.id, name, split_part(email, 'owner', 1), kind
     from users_tokens join users on users.id = user_id where name is not null`,
  )
  const stored = new Map(rows.map((row) => [row.id, row]))
  const written = [...load.written]
  const lost = written.filter(([id, { bodies }]) => !bodies.includes(stored.get(id)?.body))
  const crossed = rows.filter(({ mark, owner }) => mark !== owner)
  t.equal(new Set(written.map(([, { tenant }]) => tenant)).size, tenants.length, 'all have written')
  t.same(lost, [], `none of ${written.length} acknowledged rows is lost or out of date`)
  t.same(crossed, [], 'every row is with the tenant that wrote it')

  const markOf = (id) => stored.get(id)?.mark ?? load.written.get(id)?.tenant.mark
  const overheard = streams.flatMap(({ tenant, events }) =>
    events.filter(({ id }) => id && markOf(id) !== tenant.mark),
  )
  t.same(overheard, [], "no stream heard another tenant's event")
  t.notOk(streams.some(({ refusal }) => refusal))

  const loggedOut = []
  for (const tenant of tenants) {
    const { text } = await send(instances[tenant.number % 2], tenant, 'GET /api/users/me')
    if (!text.includes(tenant.mark)) loggedOut.push(tenant.mark)
  }
  t.same(loggedOut, [], 'every session still holds')
}

/** A pool that had lost track of a connection in an outage would not close either. */
export async function checkShutdown(t, instances, tenant) {
  for (const instance of instances) {
    const unused = connect(Number(new URL(instance.origin).port), '127.0.0.1')
    await once(unused, 'connect')
    await follow(t, instance, tenant)
    const code = await instance.stop('SIGTERM')
    t.equal(code, 0, 'with a stream and an unused connection open', {
      log: instance.log.slice(-600),
    })
  }
}

export async function checkOverload(t, url: string) {
  const failsAsOutage = (sql) => query(url, sql).catch(isOutage)
  const raise = (condition) => failsAsOutage(`do 'begin raise ${condition}; end'`)
  t.equal(await failsAsOutage('set statement_timeout = 1; select pg_sleep(60)'), true)
  t.equal(await raise('disk_full'), true)
  t.equal(await raise('out_of_memory'), true)
  t.equal(await raise('division_by_zero'), false)
}

import { createAccounts, createAuth } from '@fastify-scopes/auth'
import { ScopedPostgresDialect } from '@fastify-scopes/kysely'
import { createLookUp } from '@fastify-scopes/resources/internal'
import { CamelCasePlugin, Kysely } from 'kysely'
import { accounts, bearer, browser, buildApp, logIn, mails, newUser } from '../support/app.js'
import { age, countQueries, kysely, pool, rows } from '../support/database.js'

const idsOf = (clients) =>
  Promise.all(clients.map(async (client) => (await client.get('me')).json().data?.id))

export async function lookUpsSuite(t) {
  const app = await buildApp(t)
  const users = await Promise.all(Array.from({ length: 6 }, () => newUser()))
  const ids = users.map(({ id }) => id)
  const tokens = await Promise.all(users.map((it) => accounts.createApiToken(it, { name: 'CI' })))
  const byId = (db) =>
    createLookUp(db, [['users', 'id']], (id) =>
      db.selectFrom('users').select(['id', 'created_at']).where('id', '=', id),
    )

  await t.test('tokens that arrive together cost one query, and each is its own', async (t) => {
    const given = [...tokens.map(({ token }) => token), `fst_${'a'.repeat(43)}`, tokens[0].token]
    const scripts = given.map((token) => browser(app, bearer(token)))
    const queries = await countQueries(async () => {
      t.strictSame(await idsOf(scripts), [...ids, undefined, ids[0]])
    })
    t.equal(queries, 1)

    await rows('delete from users_tokens where id = $1', tokens[1].id)
    t.strictSame(await idsOf(scripts), [...ids.with(1, undefined), undefined, ids[0]])
  })

  await t.test('cookies cost two, and an ended session or log-in opens nothing', async (t) => {
    const clients = await Promise.all(users.map((user) => logIn(app, user)))
    t.equal(await countQueries(async () => t.strictSame(await idsOf(clients), ids)), 2)

    await age(users[2], '15 days')
    await rows(
      `update sessions set expire = now() - interval '1 second'
       where sess #>> '{logIns,users,id}' in (select id::text from users_tokens where user_id = $1)`,
      ids[4],
    )
    t.strictSame(await idsOf(clients), ids.with(2, undefined).with(4, undefined))
  })

  await t.test('a session opens whether it was stored through a pool or Kysely', async (t) => {
    const others = [
      { kysely: undefined, pool },
      { kysely: kysely.withPlugin(new CamelCasePlugin({ upperCase: true })) },
    ]
    for (const sessions of others) {
      const other = await buildApp(t, { sessions })
      for (const [from, to] of [
        [app, other],
        [other, app],
      ]) {
        const client = browser(to)
        Object.assign(client.jar, (await logIn(from, users[0])).jar)
        t.strictSame(await idsOf([client]), [ids[0]])
      }
    }
    await t.rejects(buildApp(t, { sessions: { pool } }), /'pool'/)
  })

  await t.test('callers share no object, and no failure that one of them caused', async (t) => {
    const find = byId(kysely)
    const [first, second] = await Promise.all([find(ids[0]), find(ids[0].toUpperCase())])
    t.strictSame(first, second)
    t.not(first.created_at, second.created_at)
    t.match(await Promise.allSettled([find(ids[0]), find('no id'), find(ids[1])]), [
      { value: { id: ids[0] } },
      { reason: { code: '22P02' } },
      { value: { id: ids[1] } },
    ])
  })

  await t.test('a crowd is asked for in groups', async (t) => {
    const asked = Array.from({ length: 250 }, (_, index) => ids[index % ids.length])
    const find = byId(kysely)
    const found = () => Promise.all(asked.map(async (id) => (await find(id)).id))
    t.equal(await countQueries(async () => t.strictSame(await found(), asked)), 3)
  })

  await t.test('nothing is shared where a query may depend on who asks', async (t) => {
    let calls = 0
    const onReserveConnection = async () => void calls++
    const counting = {
      transformQuery: ({ node }) => node,
      transformResult: ({ result }) => onReserveConnection().then(() => result),
    }
    const reserving = new Kysely({
      dialect: new ScopedPostgresDialect({ pool, onReserveConnection }),
    })
    for (const db of [reserving, kysely.withPlugin(counting)]) {
      const own = createAccounts({ kysely: db, table: 'users' })
      const auth = createAuth({ accounts: own, scope: 'user', mails })
      const ask = ({ token }) => auth.authenticate({ headers: bearer(token) })
      calls = 0
      t.match(await Promise.all([tokens[0], tokens[3]].map(ask)), [
        { user: { id: ids[0] } },
        { user: { id: ids[3] } },
      ])
      t.equal(calls, 2)
    }
  })
}

import { createAuth } from '@fastify-scopes/auth'
import { eraseScope, scopeDatabase } from '@fastify-scopes/kysely'
import Fastify from 'fastify'
import {
  accounts,
  bearer,
  browser,
  buildApp,
  logIn,
  mails,
  newUser,
  outcome,
  revocations,
} from '../support/app.js'
import { age, dump, kysely, rows, whileLocked } from '../support/database.js'

const db = scopeDatabase(kysely, {
  scopes: { user: { accessPath: ['user', 'id'], schemaKey: 'user_id' } },
  tables: { notes: 'user' },
})

function deleteUser(scope) {
  return db.transaction((tx) =>
    accounts.deleteUser(scope.user, {
      trx: tx.unscoped('the account goes'),
      credential: scope.credential,
      erase: () => eraseScope(tx, 'user', scope),
    }),
  )
}

const addNote = (user, parent = null) =>
  rows('insert into notes (user_id, parent_id) values ($1, $2) returning id', user.id, parent)
const notesOf = (user) => rows('select id from notes where user_id = $1', user.id)

export async function deletionSuite(t) {
  await rows(`
    create table notes (
      id serial primary key,
      user_id uuid not null references users,
      parent_id int references notes on delete cascade
    );
    create table orders (
      plain uuid references users,
      restricted uuid references users on delete restrict,
      deferred uuid references users deferrable initially deferred,
      needed uuid references users on delete set null,
      author uuid references users on delete set null,
      check (num_nonnulls(plain, restricted, deferred, needed) > 0)
    )`)
  t.teardown(() => rows('drop table notes, orders'))
  const deleteAccount = (request) => deleteUser(request.requireScope('user'))
  const app = await buildApp(t, { routes: { deleteAccount } })

  t.test('the route exists only where the app says what deletion means', async (t) => {
    t.notOk(app.hasRoute({ method: 'DELETE', url: '/api/admins/me' }))
    const { routes } = createAuth({ accounts, scope: 'user', mails })
    await t.rejects(Fastify().register(routes, { deleteAccount: true }).ready(), {
      code: 'FST_SCOPES_AUTH_INVALID_OPTION',
    })
  })

  t.test("it ends every credential and link, and leaves other people's rows", async (t) => {
    const [user, other] = [await newUser(), await newUser()]
    const [client, second] = [await logIn(app, user), await logIn(app, user)]
    const script = browser(app, bearer((await accounts.createApiToken(user, { name: 'x' })).token))
    const [copy, bystander] = [client.copy(), await logIn(app, other)]
    const token = await accounts.createLogInToken(user)
    await addNote(user)
    const kept = await addNote(other)
    await rows('insert into orders (plain, author) values ($1, $2)', other.id, user.id)

    t.equal((await client.delete('me')).statusCode, 204)
    const statuses = [client, second, copy, script, bystander].map((each) => each.status())
    t.same(await Promise.all(statuses), [401, 401, 401, 401, 200])
    t.match(revocations.at(-1), { userId: user.id, credentialIds: { length: 3 }, inside: true })
    t.equal(outcome(await browser(app).post('log-in', { token })), '401 INVALID_LINK')
    t.same([await notesOf(user), await notesOf(other)], [[], kept])
    t.same(await rows('select author from orders where plain = $1', other.id), [{ author: null }])
    t.not((await newUser({ email: user.email })).id, user.id, 'the address is free again')
  })

  t.test('it needs a recent log-in that is not revoked meanwhile', async (t) => {
    const user = await newUser()
    const [old, { token }] = [
      await logIn(app, user),
      await accounts.createApiToken(user, { name: 'x' }),
    ]
    await age(user, '11 minutes')
    t.equal((await browser(app).delete('me')).statusCode, 401)
    t.equal(outcome(await old.delete('me')), '403 RECENT_LOG_IN_REQUIRED')
    t.equal(outcome(await browser(app, bearer(token)).delete('me')), '403 RECENT_LOG_IN_REQUIRED')
    const client = await logIn(app, user)
    const revoke = 'delete from users_tokens where user_id = $1'
    t.equal(
      outcome(await whileLocked(user, () => client.delete('me'), revoke)),
      '401 NOT_LOGGED_IN',
    )
    t.ok(await accounts.findUser(user.id))
  })

  t.test('a row that depends on the account is a 409 that changes nothing', async (t) => {
    const holds = ['plain', 'restricted', 'deferred', 'needed'].map(
      (column) => (user) => rows(`insert into orders (${column}) values ($1)`, user.id),
    )
    for (const hold of [...holds, async (_user, note) => addNote(await newUser(), note.id)]) {
      const user = await newUser()
      const [client, [note]] = [await logIn(app, user), await addNote(user)]
      await hold(user, note)
      const before = await dump()
      const response = await client.delete('me')
      t.equal(outcome(response), '409 ACCOUNT_IN_USE')
      t.notMatch(response.body, /orders|notes/)
      t.same([await dump(), await notesOf(user), await client.status()], [before, [note], 200])
    }
    t.match(app.logged(), /orders_deferred_fkey.*Could not delete an account/)
  })

  t.test('a job deletes an account in a transaction, and never outside one', async (t) => {
    const user = await newUser()
    await t.rejects(accounts.deleteUser(user, { trx: kysely }), {
      code: 'FST_SCOPES_AUTH_INVALID_OPTION',
    })
    await deleteUser({ user })
    await t.rejects(deleteUser({ user }), { code: 'FST_SCOPES_AUTH_UNKNOWN_USER' })
  })
}

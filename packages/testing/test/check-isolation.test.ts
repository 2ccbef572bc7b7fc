import { setTimeout } from 'node:timers/promises'
import { checkIsolation } from '@fastify-scopes/testing'
import Fastify from 'fastify'
import t from 'tap'
import { createMemoryApp } from './isolation/memory-app.js'
import { createPlantedApp } from './isolation/planted-app.js'

t.setTimeout(300_000)

const config = { scope: 'user' }
const failure = (checking) =>
  checking.then(
    () => undefined,
    (error) => error,
  )
const byRoute = ({ routes }) => Object.fromEntries(routes.map((one) => [one.route, one]))

const FAULTS = {
  'GET /orgs/:org/unscoped/posts': /body holds the second tenant's/,
  'GET /orgs/:org/cached/posts': /as the second tenant.*body holds the first tenant's/,
  'POST /orgs/:org/owner-in-body/posts': /gave the first tenant a row in posts, by org_id/,
  'GET /orgs/:org/opted-out/posts': /posts\.title/,
  'POST /orgs/:org/no-schema/posts': /"orgId".*gave the first tenant a row/,
  'GET /orgs/:org/owner-in-query/posts': /org_id=.*body holds/,
  'GET /orgs/:org/switch/posts': /everyone=true/,
  'GET /orgs/:org/ids/posts': /posts\.id/,
  'GET /orgs/:org/search': /\?q=Tom.*body holds/,
  'GET /orgs/:org/posts/:id/header': /x-title header holds/,
  'GET /orgs/:org/posts/:id/redirect': /location header holds/,
  'GET /orgs/:org/posts/:id(^\\d+$)/page': /posts\.title/,
  'GET /orgs/:org/posts/:id/cursor': /posts\.title/,
  'GET /orgs/:org/posts/:id/length': /the answer that the first tenant gets/,
  'GET /orgs/:org/posts/:id/versioned': /body holds/,
  'GET /orgs/:org/posts/files/*': /body holds/,
  'HEAD /orgs/:org/posts/:id/head': /x-owner header holds/,
  'GET /orgs/:org/optional/posts/:id?': /optional\/posts answered 200/,
  'GET /orgs/:org/posts/:id/error': /answered 403, and its body holds/,
  'GET /orgs/:org/posts/:postId/comments/:id': /body holds/,
  'GET /orgs/:org/posts/:id/edit': /posts\.title/,
  'GET /orgs/:org/events': /streamed the first tenant's posts\.id/,
  'GET /early/:postId': /body holds/,
  'POST /log-out': /user_id=.*changed the first tenant's row in users/,
  'DELETE /orgs/:org/posts': /deleted the first tenant's row in posts/,
  'DELETE /orgs/:org/posts/:id': /answered 204, and deleted/,
  'POST /orgs/:org/posts/:id/publish': /answered 404, and changed the first tenant's row in posts/,
  'POST /orgs/:org/posts/:id/copy': /copied the first tenant's posts\.title/,
  'POST /orgs/:org/posts/bulk-delete': /deleted the first tenant's row/,
  'POST /orgs/:org/comments': /made comments\.post_id refer to a row of the first tenant/,
  'POST /orgs/:org/posts/:id/rename': /_csrf=.*answered 303, and changed/,
  'PUT /orgs/:org/remarks/:id': /changed the first tenant's row in comments/,
  'POST /orgs/:org/sampled': /title:Tom.*body holds/,
}

t.test('finds each planted fault by name, and passes its sound twin', async (t) => {
  const { app, url, createTenant } = await createPlantedApp(t)
  const sample = ({ post }) => ({ body: { naming: `title:${post.title}` } })
  const samples = {
    'POST /sound/orgs/:org/sampled': sample,
    'POST /faulty/orgs/:org/sampled': sample,
  }
  const error = await failure(checkIsolation(app, { database: url, createTenant, samples }))
  t.match(error, { code: 'FST_SCOPES_ISOLATION_FAILED', message: error.report?.text })

  const routes = byRoute(error.report)
  for (const [name, reason] of Object.entries(FAULTS)) {
    const [faulty, sound] = ['faulty', 'sound'].map(
      (side) => routes[name.replace(' ', ` /${side}`)],
    )
    t.match(faulty, { verdict: 'leaked', reason }, `${name} leaks`)
    t.equal(sound.reason ?? sound.verdict, 'passed', `its twin passes`)
  }
  t.equal(error.report.routes.length, Object.keys(FAULTS).length * 2, 'lists no HEAD twin')
  t.match(error.message, /^GET \/sound\/orgs\/:org\/search +user, organization +passed$/m)
  t.match(error.message, /^GET \/faulty\/orgs\/:org\/opted-out\/posts +none +leaked$/m)
  t.match(error.message, /^GET \/sound\/early\/:postId +user +passed$/m)
  t.match(error.message, /^GET \/faulty\/early\/:postId +user \(optional\) +leaked$/m)
})

t.test('tells small ids, echoes and common values from leaks', async (t) => {
  const { app, data, options } = await createMemoryApp(t, (app, { notes, tags, tokens }) => {
    app.post('/leave', { config }, async ({ headers }) => ({
      left: tokens.delete(headers.authorization),
    }))
    app.get('/tags', async () => ({ tags, page: 1, kinds: ['plain'] }))
    for (const side of ['sound', 'faulty']) {
      app.put(`/${side}/notes/:id`, async ({ params, body, currentScope }, reply) => {
        const note = notes.find(({ id }) => id === Number(params.id))
        const isAllowed = currentScope && (side === 'faulty' || note?.ownerId === currentScope.id)
        if (!note || !isAllowed) return reply.code(404).send({ params, body })
        return Object.assign(note, { text: body.text })
      })
    }
  })
  function createTenant() {
    data.tags.push({ id: data.tags.length, name: `Tag number ${data.tags.length}` })
    return options.createTenant()
  }
  const { report } = await failure(
    checkIsolation(app, { ...options, createTenant, sharedTables: ['tags'] }),
  )
  t.same(
    report.routes
      .filter(({ verdict }) => verdict !== 'passed')
      .map(({ route, verdict }) => [route, verdict]),
    [['PUT /faulty/notes/:id', 'leaked']],
  )
})

t.test('passes no route that it could not exercise', async (t) => {
  let launches = 0
  const { app, options } = await createMemoryApp(t, (app, { notes }) => {
    app.get('/limited', (_request, reply) => reply.code(429).send())
    app.get('/broken/notes/:id', { config }, async ({ params, currentScope }) => {
      const note = notes.find(({ id }) => id === Number(params.id))
      if (note?.ownerId !== currentScope.id) throw new Error('Out of order')
      return note
    })
    app.get('/invoices', { config }, async () => ({ data: [] }))
    app.get('/total', { config }, async () => ({ total: notes.length }))
    app.get('/away', { config }, (_request, reply) => reply.code(403).send())
    app.delete('/files/:id', { config }, (_request, reply) => reply.code(204).send())
    app.get('/hosted', { constraints: { host: /^a/ } }, async () => 'Hello')
    app.post('/launch', async () => ++launches)
  })
  const skip = { 'POST /launch': 'It cannot be undone.' }
  const reasons = {
    'GET /limited': /answered 429/,
    'GET /broken/notes/:id': /answered 500.*Out of order/,
    'GET /invoices': /empty list/,
    'GET /total': /nothing that can be recognised/,
    'GET /away': /answered 403/,
    'DELETE /files/:id': /changed none of its rows/,
    'GET /hosted': /constraint/,
  }
  const error = await failure(checkIsolation(app, { ...options, skip }))
  for (const [route, reason] of Object.entries(reasons)) {
    t.match(byRoute(error.report)[route], { verdict: 'unexercised', reason }, route)
  }

  const accept = Object.fromEntries(Object.keys(reasons).map((route) => [route, 'Known.']))
  const report = await checkIsolation(app, { ...options, skip, accept })
  t.match(report.text, 'Isolation of 9 routes: 1 passed, 7 accepted, 1 skipped.')
  t.match(report.text, /^POST \/launch .* skipped: It cannot be undone\.$/m)
  t.equal(launches, 0)
})

t.test('fails on a leak in an accepted route', async (t) => {
  const { app, options } = await createMemoryApp(t, (app, { notes }) =>
    app.get('/all', async () => notes),
  )
  await t.rejects(checkIsolation(app, { ...options, accept: { 'GET /all': 'Known.' } }), {
    message: /^GET \/all: leaked$/m,
  })
})

t.test('looks at the rows only once the mail of a request is out', async (t) => {
  const mails = []
  let pending = 0
  const { app, options } = await createMemoryApp(t, (app) => {
    app.decorate('mailer', { mailbox: () => Promise.all(mails) })
    app.post('/remind', { config }, async () => {
      pending++
      mails.push(setTimeout(50).then(() => pending--))
      return {}
    })
  })
  const seen = new Set()
  const database = () => {
    seen.add(pending)
    return options.database()
  }
  await checkIsolation(app, { ...options, database })
  t.not(mails.length, 0)
  t.strictSame([...seen], [0])
})

t.test('refuses what would make it pass emptily', async (t) => {
  const { app, options } = await createMemoryApp(t)
  const tenant = options.createTenant()
  const invalid = (message) => ({ code: 'FST_SCOPES_ISOLATION_INVALID_OPTION', message })
  for (const [changes, expected] of [
    [{ database: () => ({ notes: [] }) }, { code: 'FST_SCOPES_ISOLATION_NO_DATA' }],
    [
      { database: 'postgres://127.0.0.1/none?host=/no/such/folder' },
      { code: 'FST_SCOPES_ISOLATION_DATABASE' },
    ],
    [{ database: undefined }, invalid(/postgres:\/\/ URL/)],
    [{ database: () => ({ notes: new Map() }) }, invalid(/array of rows/)],
    [{ createTenant: undefined }, invalid(/give a function/)],
    [{ createTenant: () => tenant }, invalid(/same 'user' twice/)],
    [{ createTenant: () => ({ token: 'a' }) }, invalid(/return \{ scope, headers \}/)],
    [{ tenants: [] }, invalid(/`tenants`: the options are/)],
    [{ sharedTables: ['tag'] }, invalid(/no table 'tag'/)],
    [{ skip: { 'GET /note': 'Why' } }, invalid(/no route 'GET \/note'/)],
    [{ accept: { 'GET /notes': ' ' } }, invalid(/give a reason/)],
    [{ samples: { 'GET /notes': { text: 'a' } } }, invalid(/any of params, query/)],
  ]) {
    await t.rejects(
      checkIsolation(app, { ...options, ...changes }),
      expected,
      Object.keys(changes)[0],
    )
  }
  await t.rejects(checkIsolation(Fastify(), options), invalid(/register fastify-scopes/))
  await t.rejects(checkIsolation(options), invalid(/pass the Fastify app/))
})

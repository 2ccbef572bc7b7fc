import { once } from 'node:events'
import { get } from 'node:http'
import { createInterface } from 'node:readline'
import { createLive } from '@fastify-scopes/live'
import { createTestDatabase } from '@fastify-scopes/testing'
import Fastify from 'fastify'
import scopesPlugin from 'fastify-scopes'
import { Kysely, PostgresDialect } from 'kysely'
import pg from 'pg'
import pages from '../../src/index.js'
import { OPTIONS } from '../support/app.js'

const [POSTS, NOTES, FOREIGN] = ['acme/posts', 'beta/notes', 'rival/posts'].map(
  (path) => `/orgs/${path}/events`,
)

const scopes = {
  user: { accessPath: ['id'], resolve: ({ cookies }) => cookies.user && { id: cookies.user } },
  organization: {
    parent: 'user',
    accessPath: ['id'],
    routePrefix: '/orgs/:org',
    resolve: ({ params }) => (params.org === 'rival' ? undefined : { id: params.org }),
  },
}

export async function testSharedStream(t) {
  const database = await createTestDatabase()
  const pool = new pg.Pool({ connectionString: database.url })
  const db = new Kysely({ dialect: new PostgresDialect({ pool }) })
  const live = createLive({ connection: database.url })
  const app = Fastify()
  t.teardown(async () => {
    await app.close()
    await live.close()
    await pool.end()
    await database.drop()
  })
  await app.register(pages, { ...OPTIONS, scopes })
  await app.register(live.plugin, { scopes })
  await app.register(scopesPlugin, { scopes })
  const closings = []
  app.get('/orgs/:org/:table/events', { sse: 'only' }, (request, reply) => {
    closings.push(new Promise((resolve) => reply.raw.once('close', resolve)))
    const { id } = request.requireScope('organization')
    reply.setCookie('seen', `${request.cookies.seen ?? ''}${id}`)
    return live.topic(request.params.table, { organization: id }).stream(reply)
  })
  app.get('/other/events', { config: { scope: false } }, async () => 'event: secret\n\n')
  const origin = await app.listen({ host: '127.0.0.1', port: 0 })

  const urlOf = (paths) => `/_pages/events?${new URLSearchParams(paths.map((it) => ['path', it]))}`
  const publish = (organization, table) =>
    live.topic(table, { organization }).publish(db, { type: 'created', id: 1 })

  async function open(t, paths, headers = { cookie: 'user=ann' }) {
    const request = get(origin + urlOf(paths), { headers, agent: false })
    t.teardown(() => request.destroy())
    const [response] = await once(request, 'response')
    const lines = createInterface({ input: response })
      .on('error', () => {})
      [Symbol.asyncIterator]()
    async function next() {
      let type = ''
      for (let line = await lines.next(); !line.done; line = await lines.next()) {
        if (line.value.startsWith('event: ')) type = line.value.slice(7)
        if (line.value.startsWith('data: ')) return `${type} ${line.value.slice(6)}`
      }
      return 'closed'
    }
    async function expect(...events) {
      for (const event of events) t.equal(await next(), event)
    }
    return { request, response, expect }
  }

  await t.test('each path is allowed, told and revoked by itself', async (t) => {
    const { response, expect } = await open(t, [POSTS, NOTES, FOREIGN])
    await expect(`ended ${FOREIGN}`, `opened ${POSTS}`, `opened ${NOTES}`)
    t.same(response.headers['set-cookie'], ['seen=acmebeta; SameSite=Lax'], 'once, as it ends up')

    await publish('rival', 'posts')
    await publish('beta', 'notes')
    await expect(`changed ${NOTES}`)

    await live.revoke(db, { user: 'ann', organization: 'beta' })
    await expect(`ended ${NOTES}`)
    await publish('beta', 'notes')
    await publish('acme', 'posts')
    await expect(`changed ${POSTS}`)

    await live.revoke(db, { user: 'ann' })
    await expect(`ended ${POSTS}`, 'closed')
  })

  await t.test('a stranger hears nothing, nor anyone of what is no stream', async (t) => {
    const { expect } = await open(t, [POSTS, '/other/events'], {})
    await expect(`ended ${POSTS}`, 'ended /other/events', 'closed')
  })

  await t.test('only a few local paths of streams are taken', async (t) => {
    const wrong = ['/health', '//events', '/health?/events', '/health#/events', '/a\n/events']
    const many = Array.from({ length: 51 }, (_, n) => `/${n}/events`)
    t.equal((await app.inject(urlOf([]))).statusCode, 204)
    for (const paths of [many, ...wrong.map((path) => [path])]) {
      const { statusCode, code } = (await app.inject(urlOf(paths))).json()
      t.same([statusCode, code], [400, 'FST_SCOPES_PAGES_STREAM_PATHS'])
    }
  })

  await t.test('a client that leaves frees its streams', async (t) => {
    const { request, expect } = await open(t, [POSTS, NOTES])
    await expect(`opened ${POSTS}`, `opened ${NOTES}`)
    request.destroy()
    await t.resolves(Promise.all(closings))
  })

  await t.test('it does not hold up a shutdown', async (t) => {
    const { expect } = await open(t, [POSTS, NOTES])
    await expect(`opened ${POSTS}`, `opened ${NOTES}`)
    await t.resolves(app.close())
  })
}

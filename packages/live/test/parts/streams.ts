import { once } from 'node:events'
import { connect as connectHttp2 } from 'node:http2'
import { connect } from 'node:net'
import { sql } from 'kysely'
import { startApp } from '../support/app.js'
import { createWire } from '../support/wire.js'
import { until } from '../support/world.js'

export async function testStreams(t, { connection, live, kysely, tenant, instance }) {
  await t.test("a stream carries its tenant's events, and heartbeats", async (t) => {
    const { admit, open } = await startApp(t, instance(t), { heartbeatInterval: 20 })
    const [acme, rival] = [tenant(), tenant()]
    const own = await open(admit('ann', acme.id))
    const other = await open(admit('bob', rival.id))
    await acme.publish('1\n\nevent: forged')
    await rival.publish(2)
    await until(() => [own, other].every((client) => client.events().length > 0))
    await until(() => own.text.includes(': heartbeat'))

    t.strictSame(own.events(), ['updated 1\n\nevent: forged'])
    t.strictSame(other.events(), ['updated 2'])
    t.has(own.response.headers, { 'content-type': 'text/event-stream', 'set-cookie': ['seen=1'] })
    t.match(own.text, /^id: 0\nretry: \d+\n\n/)
  })

  await t.test("a stream outlasts Fastify's handlerTimeout", async (t) => {
    const own = instance(t)
    const { origin, hooks, admit, open } = await startApp(t, own, {}, { handlerTimeout: 2000 })
    const acme = tenant()
    // Opening is still held to the timeout, so the slow first connection is made beforehand.
    await own.topic('plans', 'shared').subscribe(() => {})
    const client = await open(admit('ann', acme.id))

    // This request starts later, so the stream's time is up before its own.
    const { url, headers } = admit('bob', acme.id)
    hooks.afterLogIn = () => new Promise(() => {})
    t.equal((await fetch(origin + url, { headers })).status, 503)
    await acme.publish(1)
    await until(() => client.isEnded || client.events().length > 0)
    t.strictSame(client.events(), ['updated 1'])
  })

  await t.test('over HTTP/2 a stream has no Connection header', async (t) => {
    const warnings = []
    const onWarning = ({ message }) => warnings.push(message)
    process.on('warning', onWarning)
    t.teardown(() => process.off('warning', onWarning))
    const { origin, admit } = await startApp(t, instance(t), {}, { http2: true })
    const acme = tenant()
    const { url, headers } = admit('ann', acme.id)
    const session = connectHttp2(origin)
    let text = ''
    const request = session.request({ ':path': url, ...headers })
    request.on('data', (chunk) => (text += chunk))
    const [response] = await once(request, 'response')
    await acme.publish(1)
    await until(() => text.includes('event: updated'))
    session.destroy()

    t.has(response, { ':status': 200, 'content-type': 'text/event-stream' })
    t.notOk('connection' in response)
    t.notMatch(warnings.join(), /connection/i)
  })

  await t.test('a client that comes back is told to reload', async (t) => {
    const { open } = await startApp(t, instance(t))
    const client = await open({ url: '/plans', headers: { 'last-event-id': '0' } })
    await live.topic('plans', 'shared').publish(kysely, { type: 'created', id: 1 })
    await until(() => client.events().length === 2)
    t.strictSame(client.events(), ['reset', 'created 1'])
  })

  await t.test('HEAD, a plain inject and a refusal all end', async (t) => {
    const { app, origin, admit } = await startApp(t, instance(t))
    const { url, headers } = admit('ann', tenant().id)
    t.equal((await fetch(origin + url, { method: 'HEAD', headers })).status, 200)
    t.has(await app.inject({ url, headers }), {
      statusCode: 200,
      headers: { 'content-type': 'text/event-stream' },
    })
    t.equal((await fetch(origin + url)).status, 401)
    t.equal(
      (await fetch(origin + url, { headers: { ...headers, accept: 'text/html' } })).status,
      406,
    )
  })

  await t.test('streams are capped per scope, and a closed one frees its place', async (t) => {
    const { origin, admit, open, hooks } = await startApp(t, instance(t), { maxStreamsPerScope: 2 })
    const { id } = tenant()
    const request = admit('ann', id)

    const leaving = new AbortController()
    const stalled = []
    hooks.afterLogIn = () => new Promise((resolve) => stalled.push(resolve) && leaving.abort())
    await fetch(origin + request.url, { ...request, signal: leaving.signal }).catch(() => {})
    hooks.afterLogIn = undefined
    t.equal((await open(admit('bob', id))).status, 200)
    stalled[0]()

    const pipelined = connect(new URL(origin).port, '127.0.0.1')
    const text = `GET ${request.url} HTTP/1.1\r\nhost: a\r\nauthorization: ${request.token}\r\n\r\n`
    pipelined.write(text + text)
    await once(pipelined, 'data')
    pipelined.destroy()

    const admitted = []
    await until(async () => {
      const client = await open(request)
      return client.status === 200 && admitted.push(client) === 2
    })
    const refused = await open(admit('ann', id))
    await until(() => refused.isEnded)
    t.equal(refused.status, 429)
    t.equal(JSON.parse(refused.text).code, 'FST_SCOPES_LIVE_TOO_MANY_STREAMS')
    t.equal((await open(admit('bob', id))).status, 200, 'a colleague has places of their own')
    admitted[0].close()
    await until(async () => (await open(request)).status === 200)

    const anonymous = []
    for (let n = 0; n < 3; n++) anonymous.push((await open({ url: '/plans' })).status)
    t.strictSame(anonymous, [200, 200, 429], 'callers with no scope count by address')

    const proxied = await startApp(t, instance(t), { maxStreamsPerScope: 1 }, { trustProxy: true })
    const statuses = []
    for (const from of ['203.0.113.7:1', '203.0.113.7:2', '[2001:db8::1]:1', '2001:db8::1']) {
      const headers = { 'x-forwarded-for': from }
      statuses.push((await proxied.open({ url: '/plans', headers })).status)
    }
    t.strictSame(statuses, [200, 429, 200, 429], 'whatever port a proxy reports')
  })

  await t.test('a client that does not read is dropped, and one that does is not', async (t) => {
    const { admit, open, logs } = await startApp(t, instance(t))
    const { id, topic, handle } = tenant()
    const [slow, quick] = [await open(admit('ann', id)), await open(admit('bob', id))]
    slow.response.pause()
    let heard = 0
    quick.response.removeAllListeners('data').on('data', (chunk) => {
      heard += chunk.split('}').length - 1
    })
    await handle
      .insertInto('posts')
      .values(Array.from({ length: 200 }, (_, id) => ({ id })))
      .execute()

    let sent = 0
    while (logs.length === 0 && sent < 50_000) {
      const long = sql`repeat('x', 2500) || id`.as('id')
      await topic.write(handle, 'updated', (handle) =>
        handle.updateTable('posts').set({ body: null }).returning(long),
      )
      sent += 200
      await until(() => heard === sent)
    }
    t.match(logs, [{ msg: /does not keep up/ }])
    slow.response.resume()
    await until(() => slow.isEnded)
    t.notOk(quick.isEnded)
  })

  await t.test('a write of many rows reaches a client that reads', async (t) => {
    const { admit, open } = await startApp(t, instance(t))
    const { id, topic, handle, publish } = tenant()
    const client = await open(admit('ann', id))
    await publish('first')
    await until(() => client.events().length === 1)
    const rows = Array.from({ length: 5000 }, (_, id) => ({ id }))
    await topic.write(handle, 'created', (h) => h.insertInto('posts').values(rows).returning('id'))
    await until(() => client.isEnded || client.events().length === 5001)
    t.notOk(client.isEnded)
  })

  await t.test('all streams share one connection, and shutdown ends them and it', async (t) => {
    const wire = await createWire(t, connection)
    const { app, admit, open, logs } = await startApp(t, instance(t, { connection: wire.url }))
    const clients = await Promise.all([1, 2, 3].map(() => open(admit('ann', tenant().id))))
    t.equal(wire.attempts, 1)
    clients[0].close()

    await app.close()
    // The connection is kept for as long as any subscription is left.
    await until(() => wire.connections() === 0 && clients.every(({ isEnded }) => isEnded))
    t.ok(clients[1].response.complete, 'the response ends properly')
    t.strictSame(logs, [])
  })
}

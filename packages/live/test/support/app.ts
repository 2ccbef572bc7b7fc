import { once } from 'node:events'
import { get } from 'node:http'
import Fastify from 'fastify'
import scopesPlugin from 'fastify-scopes'

/** A listening app. `tokens` and `members` are its accounts; `hooks.afterLogIn` can stall one. */
export async function startApp(t, live, options = {}, server = {}) {
  const tokens = new Map()
  const members = new Map()
  const hooks = {}
  const logs = []
  const scopes = {
    user: {
      accessPath: ['user', 'id'],
      async resolve({ headers }) {
        const scope = tokens.get(headers.authorization)
        await hooks.afterLogIn?.()
        return scope
      },
    },
    // It holds nothing of its parent's, as a scope defined by hand need not.
    organization: {
      parent: 'user',
      accessPath: ['id'],
      routePrefix: '/orgs/:org',
      resolve({ params }, { user }) {
        const id = members.get(`${user.id} ${params.org}`)
        return id && { id }
      },
    },
  }
  const stream = { write: (line) => logs.push(JSON.parse(line)) }
  const app = Fastify({ logger: { level: 'warn', stream }, ...server })
  t.teardown(() => app.close())
  await app.register(live.plugin, { scopes, ...options })
  await app.register(scopesPlugin, { scopes })
  app.addHook('onSend', async (_request, reply) => void reply.header('set-cookie', 'seen=1'))
  app.get('/orgs/:org/events', { sse: 'only' }, (request, reply) =>
    live.topic('posts', { organization: request.requireScope('organization').id }).stream(reply),
  )
  app.get('/plans', { sse: 'only' }, (_, reply) => live.topic('plans', 'shared').stream(reply))
  const origin = await app.listen({ host: '127.0.0.1', port: 0 })

  /** Makes `user` a member of `org`, and returns a request for its stream under a new token. */
  function admit(user, org, expiresAt = null) {
    const token = crypto.randomUUID()
    tokens.set(token, { user: { id: user }, credential: { id: token, expiresAt } })
    members.set(`${user} ${org}`, org)
    return { token, url: `/orgs/${org}/events`, headers: { authorization: token } }
  }

  async function open({ url, headers }) {
    const request = get(origin + url, { headers, agent: false })
    const [response] = await once(request, 'response')
    const client = {
      response,
      status: response.statusCode,
      text: '',
      isEnded: false,
      close: () => request.destroy(),
      events: () =>
        [...client.text.matchAll(/^event: (.*)\ndata: (.*)\n\n/gm)].map(([, type, data]) =>
          [type, ...Object.values(JSON.parse(data))].join(' '),
        ),
    }
    request.on('error', () => {})
    response
      .setEncoding('utf8')
      .on('data', (chunk) => Object.assign(client, { text: client.text + chunk }))
      .on('error', () => {})
      .on('close', () => Object.assign(client, { isEnded: true }))
    return client
  }

  return { app, origin, tokens, members, hooks, logs, admit, open }
}
